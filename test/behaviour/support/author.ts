import { MapField, type Ref } from 'mapwright';
import { Book } from './book.ts';

export class Author {
  @MapField(() => Book) debut?: Ref<Book>;
}
