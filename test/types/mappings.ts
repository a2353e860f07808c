// Compiled by types.test.ts. An unused @ts-expect-error fails it too.
import {
  createMapper,
  defineMapping,
  enumOf,
  type Infer,
  loadProfiles,
  map,
  type Profile,
} from 'mapwright';
import { aliased, defineTransformer, expandAliases, loadMapping } from 'mapwright/specs';
import { expectTypeOf } from 'vitest';

const Placed = defineMapping({
  fields: {
    town: { to: 'address.town', type: String, required: true },
    kind: { value: 'parcel' },
    weight: { compute: (source) => Number(source.grams) / 1000 },
  },
});
expectTypeOf<Infer<typeof Placed>>().toEqualTypeOf<{
  address: { town: string };
  kind: 'parcel';
  weight?: number;
}>();

const Lender = defineMapping({
  required: true,
  fields: { name: String, pin: String, loans: Number },
});
const Public = defineMapping({ extends: Lender, omit: ['pin'], fields: { desk: Number } });
expectTypeOf<Infer<typeof Public>>().toEqualTypeOf<{
  name: string;
  loans: number;
  desk?: number | null;
}>();
expectTypeOf(map({}, defineMapping({ extends: Lender, pick: ['name'] }))).toEqualTypeOf<{
  name: string;
}>();
// @ts-expect-error no such field
defineMapping({ extends: Lender, pick: ['nome'] });

expectTypeOf(
  map({}, defineMapping({ convert: async ({ n }) => ({ n: Number(n) }) })),
).toEqualTypeOf<{ n: number }>();
expectTypeOf(map({}, defineMapping({ convertKeys: 'camelCase' })).anything).toBeAny();
// @ts-expect-error no such convention
defineMapping({ convertKeys: 'camel' });

const toLabel = {
  sourceKey: 'grams',
  destinationKey: 'label',
  map: (grams: number) => `${grams} g`,
} as const satisfies Profile;
const toDate: Profile<'stamp', string, 'date', Date> = {
  sourceKey: 'stamp',
  destinationKey: 'date',
  map: (stamp) => new Date(stamp),
};
const mapper = createMapper([
  toLabel,
  toDate,
  { sourceKey: 'grams', destinationKey: 'kilos', map: (grams: number) => grams / 1000 },
]);
expectTypeOf(mapper.map('grams', 1, 'label')).toEqualTypeOf<string>();
expectTypeOf(mapper.mapMany('grams', [1], 'kilos')).toEqualTypeOf<number[]>();
// @ts-expect-error each key is known, but not the pair
mapper.map('grams', 1, 'date');
// @ts-expect-error the source does not fit
mapper.map('stamp', 1, 'date');
const loaded = createMapper(await loadProfiles(() => Promise.resolve({ toDate, other: 1 })));
expectTypeOf(loaded.map('stamp', '', 'date')).toEqualTypeOf<Date>();

expectTypeOf(map({}, loadMapping<{ id: number }>('{}'))).toEqualTypeOf<{ id: number }>();
defineTransformer({
  args: defineMapping({ fields: { by: { type: Number, required: true } } }),
  transform: (_value, args) => expectTypeOf(args).toEqualTypeOf<{ by: number }>(),
});
// @ts-expect-error not a value of the type
aliased(enumOf(['left', 'right']), { lift: ['l'] });
// @ts-expect-error not a value of the key
expandAliases<{ side: 'left' | 'right' }>({ port: { set: { side: 'lift' } } });
