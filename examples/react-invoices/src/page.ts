import { MapField, Model } from 'mapwright';

/** One page of any list. A subclass says what the items are. */
@Model({ required: true })
export class Page<Item> {
  @MapField({ src: 'paging.page', type: Number }) number = 1;
  @MapField({ src: 'paging.page_count', type: Number }) count = 1;
  items: Item[] = [];

  get isFirst(): boolean {
    return this.number <= 1;
  }

  get isLast(): boolean {
    return this.number >= this.count;
  }
}
