import {
  anyOf,
  defineMapping,
  type Infer,
  intersectionOf,
  jsonText,
  map,
  MapField,
  omitOf,
  partialOf,
  pickOf,
  separated,
  type SourceOf,
  type WrittenOf,
} from 'mapwright';
import { expectTypeOf } from 'vitest';

export class User {
  @MapField(Number) id!: number;
  @MapField(String) name!: string;
  @MapField(String) note?: string | null;
  @MapField(anyOf(Number, String)) code?: number | string;
  // @ts-expect-error -- the property cannot hold each member
  @MapField(anyOf(Number, Date)) narrow?: number;
  @MapField({ type: File, required: (source) => source.isPublic }) photo?: File;

  @MapField() get initial(): string {
    return this.name.charAt(0);
  }

  greet(): void {}
}

export class Card extends pickOf(User, ['id', 'note', 'initial']) {}
expectTypeOf({ ...new Card() }).toEqualTypeOf<{
  id: number;
  note?: string | null;
  initial: string;
}>();

export class Update extends partialOf(omitOf(Card, ['initial'])) {
  @MapField({ type: String, required: true }) reason!: string;
}
expectTypeOf({ ...map({}, Update) }).toEqualTypeOf<{
  id?: number;
  note?: string | null;
  reason: string;
}>();

// @ts-expect-error -- no such field
pickOf(User, ['nmae']);
// @ts-expect-error -- a method is no field
omitOf(User, ['greet']);
// @ts-expect-error -- a derived class has no methods
new (omitOf(User, ['id']))().greet();

const Page = defineMapping({ fields: { size: { type: Number, required: true } } });
export class Search extends intersectionOf(Page, partialOf(Card)) {}
expectTypeOf(map({}, Search).size).toEqualTypeOf<number>();
expectTypeOf(map({}, Search).id).toEqualTypeOf<number | undefined>();

export const Query = defineMapping({
  required: true,
  fields: {
    owner: anyOf(Number, Page),
    ids: separated(Date),
    page: jsonText(Page),
    vat: { type: String, required: (source) => source.isFirm },
  },
});
expectTypeOf<Infer<typeof Query>>().toEqualTypeOf<{
  owner: number | { size: number };
  ids: Date[];
  page: { size: number };
  vat?: string | null;
}>();
expectTypeOf<SourceOf<typeof Query>>().toEqualTypeOf<{
  owner: number | { size: number };
  ids: string | string[];
  page: string | { size: number };
  vat?: string | null;
}>();
expectTypeOf<WrittenOf<typeof Query>['ids' | 'page']>().toEqualTypeOf<string>();

export const Blanks = defineMapping({
  absent: [''],
  fields: { size: { type: Number, nullable: false } },
});
expectTypeOf<SourceOf<typeof Blanks>>().toEqualTypeOf<{ size?: number | '' }>();
