// Compiled by forms-compile.test.ts, also to declarations. An unused @ts-expect-error fails it too.
import {
  calendarDate,
  codec,
  defineMapping,
  enumOf,
  epochSeconds,
  type Infer,
  MapField,
  mapOf,
  MAPPING,
  oneOf,
  REVERSED,
  setOf,
  type SourceOf,
  tupleOf,
  type Type,
  type TypeLike,
  type WrittenOf,
} from 'mapwright';
import { expectTypeOf } from 'vitest';

export const SignUp = defineMapping({
  naming: 'snake_case',
  fields: { firstName: String, photo: File, scans: [Blob] },
});
expectTypeOf<SourceOf<typeof SignUp>>().toEqualTypeOf<{
  first_name?: string | null;
  photo?: File | null;
  scans?: Blob[] | null;
}>();
// @ts-expect-error the property's name is not the source's
export const misspelled: SourceOf<typeof SignUp> = { firstName: 'Ida' };

// Forms never decide what is assignable.
export const annotated: Type<Infer<typeof SignUp>> = SignUp;
export const back: typeof SignUp = annotated;
export const respelled: typeof SignUp = defineMapping({ extends: SignUp, naming: 'kebab-case' });
export const otherDate: typeof epochSeconds = calendarDate;
export const explicit = codec<Date>({ decode: (text) => new Date(text), encode: String });
expectTypeOf<SourceOf<typeof annotated>>().toBeUnknown();
expectTypeOf<WrittenOf<typeof explicit>>().toBeUnknown();
expectTypeOf<SourceOf<TypeLike>>().toBeUnknown();

export class Account {
  @MapField({ src: 'ID', type: Number }) id = 0;
}
export const OfClass = defineMapping({ extends: Account, fields: { id: Number } });
export const Hooked = defineMapping({
  fields: { id: Number },
  [MAPPING]: (source, options) => ({ id: source.key ?? options.version }),
});
export const Wrapped = defineMapping({
  fields: { id: Number },
  [REVERSED](output) {
    return { data: output, id: this.id };
  },
});
export const Tidy = defineMapping({
  everyField: { before: (text) => text.length, reverser: 'identity' },
  fields: { first: String },
});
export const Whole = defineMapping({ convert: ({ start }) => ({ start }) });
expectTypeOf<string>().toExtend<keyof SourceOf<typeof Account>>();
expectTypeOf<string>().toExtend<keyof SourceOf<typeof OfClass>>();
expectTypeOf<string>().toExtend<keyof SourceOf<typeof Hooked>>();
expectTypeOf<keyof WrittenOf<typeof Hooked>>().toEqualTypeOf<'id'>();
expectTypeOf<string>().toExtend<keyof WrittenOf<typeof Wrapped>>();
expectTypeOf<WrittenOf<typeof Tidy>>().toEqualTypeOf<{ first?: unknown }>();
expectTypeOf<SourceOf<typeof Whole>>().toBeUnknown();

// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the inferred result has it
export const pageOf = <const T extends TypeLike>(item: T) =>
  defineMapping({ required: true, fields: { total: Number, items: [item] } });
export const partsOf = <const T extends TypeLike>(item: T) => ({
  set: setOf(item),
  map: mapOf(item, item),
  pair: tupleOf(item, enumOf(['a'])),
  union: oneOf('kind', { item }),
});
export const Page = pageOf(SignUp);
expectTypeOf<SourceOf<typeof Page>['items']>().toEqualTypeOf<SourceOf<typeof SignUp>[]>();

// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the inferred result has it
export const heirOf = <T extends TypeLike>(base: T) =>
  defineMapping({ extends: base, fields: { rank: Number } });

type Json = string | Json[] | { [key: string]: Json };
export const nested = codec({ decode: String, encode: (text): Json => text });
export const json: WrittenOf<typeof nested> = { a: [[['b']]] };

// @ts-expect-error a misspelled option is still refused
defineMapping({ everyField: { befor: String, after: String }, fields: { id: Number } });

const Chain = defineMapping({
  naming: 'snake_case',
  fields: { linkId: Number, nextLink: () => Chain },
});
({ next_link: { next_link: { link_id: 1 } } }) satisfies SourceOf<typeof Chain>;
// @ts-expect-error at any depth
({ next_link: { next_link: { linkId: 1 } } }) satisfies SourceOf<typeof Chain>;
