import { map, MapField, mapping, Model } from 'mapwright';
import { afterEach, expect, test } from 'vitest';

class Decimal {
  constructor(readonly digits: string) {}
}
class Owner {
  @MapField(Number) id?: number;
}

afterEach(() => {
  for (const type of [String, Number, Decimal]) map.setDefaultConverter(type);
});

test('inferTypes takes the types that are ours, where there is no type and no transformer', () => {
  @Model({ inferTypes: true })
  class Inferred {
    @MapField() count?: number;
    @MapField() at?: Date;
    @MapField() owner?: Owner;
    @MapField() price?: Decimal;
    @MapField() list?: number[];
    @MapField({ transformer: (text) => text.length }) length?: number;
  }
  const price = { digits: '1' };
  const inferred = map(
    { count: '1', at: '2031-05-06', owner: { id: '2' }, price, list: ['3'], length: 'four' },
    Inferred,
  );
  expect(inferred).toEqual({
    count: 1,
    at: new Date('2031-05-06'),
    owner: { id: 2 },
    price,
    list: ['3'],
    length: 4,
  });
  expect(inferred.owner).toBeInstanceOf(Owner);
  expect(inferred.price).toBe(price);
});

test('@mapping infers without being asked', () => {
  class Sensor {
    @mapping() label!: string;
    @mapping() isOn!: boolean;
    @mapping({ path: 'last.value' }) reading!: number;
  }
  expect(map({ label: 7, isOn: 1, last: { value: '21' } }, Sensor)).toEqual({
    label: '7',
    isOn: true,
    reading: 21,
  });
});

test('default converters apply to inferred types, foreign ones too', () => {
  map.setDefaultConverter(String, (value) => value ?? 'n/a');
  map.setDefaultConverter(Decimal, (value) => new Decimal(value ?? '0'));
  class Offer {
    @mapping() label!: string;
    @mapping() price!: Decimal;
  }
  expect({ ...map({}, Offer) }).toStrictEqual({ label: 'n/a', price: new Decimal('0') });
});
