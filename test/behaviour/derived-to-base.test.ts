import { intersectionOf, map, MapField, Model, omitOf, partialOf, pickOf } from 'mapwright';
import { IsNotEmpty } from 'mapwright/validators';
import { expect, test } from 'vitest';
import { issuesOf } from './support/issues.ts';

@Model({ naming: 'snake_case' })
class Customer {
  @MapField({ type: Number, only: 'out' }) ownerId?: number;
  @MapField(String) customerKind?: string;
  @MapField({ type: String, required: (source) => source.customer_kind === 'firm' })
  vatId?: string;
  @MapField({ value: 'customer' }) role?: string;
  @MapField({ compute: (source) => `a ${source.customer_kind}` }) label?: string;
  @MapField({ type: Number, always: true, transformer: (n) => (n ?? 0) + 1, reverser: 'identity' })
  visits?: number;
}

test('a field that was declared anew does not set what only the server may', () => {
  class Filter {
    @MapField(Number) ownerId?: number;
  }
  class Redeclared extends pickOf(Customer, ['customerKind']) {
    @MapField({ src: 'ownerId', type: Number }) ownerId?: number;
  }
  for (const Variant of [intersectionOf(omitOf(Customer, ['ownerId']), Filter), Redeclared]) {
    const sent = map({ ownerId: 9 }, Variant);
    expect([sent.ownerId, map(sent, Customer).ownerId]).toEqual([9, undefined]);
  }
});

test.each([{ customer_kind: 'person' }, { customer_kind: 'person', visits: 1 }])(
  'the way through a variant gives what the direct way does: %j',
  (source) => {
    for (const Variant of [partialOf(Customer), omitOf(Customer, ['label', 'role'])])
      expect(map(map(source, Variant), Customer)).toStrictEqual(map(source, Customer));
  },
);

test('nor does it get past a condition', () => {
  const firm = { customer_kind: 'firm' };
  expect(issuesOf(map(firm, partialOf(Customer)), Customer)).toEqual(['vatId required']);
  expect(issuesOf(map(firm, omitOf(Customer, ['vatId'])), Customer)).toEqual(['vat_id required']);
  expect(issuesOf({ ...firm, vat_id: null }, partialOf(Customer))).toEqual(['vat_id required']);
});

test('what a subclass of partialOf says of an absent value holds', () => {
  class Named extends partialOf(Customer) {
    @IsNotEmpty() override customerKind = undefined as string | undefined;
    @MapField({ value: 'guest' }) override role = undefined as string | undefined;
  }
  expect(issuesOf({}, Named)).toEqual(['customer_kind is_not_empty']);
  expect(map({ customer_kind: 'a' }, Named).role).toBe('guest');
});
