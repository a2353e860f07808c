import { MapField, type Ref } from 'mapwright';
import { Author } from './author.ts';

export class Book {
  @MapField(() => Author) author?: Ref<Author>;
}

/** Declared while the other file is still loading, so the eager reference is undefined. */
export class EagerBook {
  @MapField(Author) author?: Ref<Author>;
}
