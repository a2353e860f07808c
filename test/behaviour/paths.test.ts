import { defineMapping, map, MapField, Model, toMap } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mistakesOf } from './support/failures.ts';

describe('src', () => {
  class Parcel {
    @MapField({ src: 'route.stops[1].city', type: String }) secondCity?: string;
    @MapField({ src: '["weight.kg"]', type: Number }) weight?: number;
    @MapField({ src: '/labels/0/a~1b', type: String }) label?: string;
    @MapField({ src: "route['via point']" }) via?: string;
  }

  test('reads dots, indexes, quoted keys and JSON Pointers', () => {
    const source = {
      route: { stops: [{ city: 'Graz' }, { city: 'Linz' }], 'via point': 'Wels' },
      'weight.kg': '2.5',
      labels: [{ 'a/b': 'fragile' }],
    };
    const parcel = map(source, Parcel);
    expect(parcel).toBeInstanceOf(Parcel);
    expect(parcel).toEqual({ secondCity: 'Linz', weight: 2.5, label: 'fragile', via: 'Wels' });
  });

  test('writes back to the same places, with arrays for indexes', () => {
    const source = { 'weight.kg': 2, labels: [{ 'a/b': 'x' }], route: { 'via point': 'Wels' } };
    expect(toMap(map(source, Parcel))).toStrictEqual(source);
  });

  test.each([null, 'text', 7, {}])('a path that leads through %j is absent', (route) => {
    expect(map({ route }, Parcel).secondCity).toBeUndefined();
  });

  test('does not index into text', () => {
    const First = defineMapping({
      fields: { first: { src: 'name[0]' }, size: { src: 'name.length' } },
    });
    expect(map({ name: 'abc' }, First)).toStrictEqual({});
  });

  test('an issue has the path of the source, not the name of the property', () => {
    expect(issuesOf(() => map({ route: { stops: [{}, { city: {} }] } }, Parcel))).toEqual([
      'invalid_type at route.stops.1.city',
    ]);
  });

  test('a model whose paths are all positions maps rows, both ways', () => {
    const Candle = defineMapping({
      fields: { open: { src: '[0]', type: Number }, close: { src: '[1]', type: Number } },
    });
    expect(map(['1.5', 2], Candle)).toEqual({ open: 1.5, close: 2 });
    expect(issuesOf(() => map({ open: 1 }, Candle))).toEqual(['invalid_type']);
    expect(toMap({ open: 1.5, close: 2 }, { as: Candle })).toStrictEqual([1.5, 2]);
    expect(toMap([{ open: 1, close: 2 }], { as: [Candle] })).toStrictEqual([[1, 2]]);
  });

  test('reads getters of a source that is an instance of another class', () => {
    class Row {
      get total() {
        return '12';
      }
    }
    expect(map(new Row(), defineMapping({ fields: { total: Number } }))).toEqual({ total: 12 });
  });
});

describe('naming', () => {
  test.each([
    ['snake_case', ['home_url', 'address_line1', 'größe_cm', '_id']],
    ['kebab-case', ['home-url', 'address-line1', 'größe-cm', '_id']],
    ['CONSTANT_CASE', ['HOME_URL', 'ADDRESS_LINE1', 'GRÖSSE_CM', '_ID']],
    ['PascalCase', ['HomeUrl', 'AddressLine1', 'GrößeCm', '_Id']],
    ['camelCase', ['homeUrl', 'addressLine1', 'größeCm', '_id']],
  ] as const)('%s', (naming, keys) => {
    const Named = defineMapping({
      naming,
      fields: { homeURL: {}, addressLine1: {}, größe_cm: {}, _id: {} },
    });
    const source = Object.fromEntries(keys.map((key, at) => [key, at]));
    const mapped = map(source, Named);
    expect(mapped).toEqual({ homeURL: 0, addressLine1: 1, größe_cm: 2, _id: 3 });
    expect(toMap(mapped, { as: Named })).toEqual(source);
  });

  test('a plural acronym is one word', () => {
    const Plural = defineMapping({ naming: 'snake_case', fields: { itemIDs: {}, URLsSeen: {} } });
    expect(toMap({ itemIDs: 1, URLsSeen: 2 }, { as: Plural })).toEqual({
      item_ids: 1,
      urls_seen: 2,
    });
  });

  test('a function gives one key, and src is left as it is', () => {
    @Model({ naming: (property) => `x.${property}` })
    class Prefixed {
      @MapField() plain?: number;
      @MapField({ src: 'ownName' }) named?: number;
    }
    expect(map({ 'x.plain': 1, ownName: 2 }, Prefixed)).toEqual({ plain: 1, named: 2 });
  });
});

describe('aliases and dest', () => {
  class Contact {
    @MapField({ src: 'zip', aliases: ['postcode', 'address.zip'], type: Number }) zip?: number;
    @MapField({ src: 'mail', dest: 'contact.email' }) email?: string;
  }

  test('the first path that has a value wins', () => {
    expect(map({ zip: 1, postcode: 2 }, Contact).zip).toBe(1);
    expect(map({ postcode: 2, address: { zip: 3 } }, Contact).zip).toBe(2);
    expect(map({ zip: ' ', address: { zip: 3 } }, Contact).zip).toBe(3);
    expect(map({ zip: null, postcode: 2 }, Contact).zip).toBeNull();
  });

  test('an issue names the alias that was sent', () => {
    expect(issuesOf(() => map({ postcode: 'x' }, Contact))).toEqual(['invalid_type at postcode']);
  });

  test('output goes to src or dest, never to an alias', () => {
    expect(toMap(map({ postcode: 2, mail: 'a' }, Contact))).toStrictEqual({
      zip: 2,
      contact: { email: 'a' },
    });
  });
});

describe('ignoreCase', () => {
  @Model({ ignoreCase: true })
  class Row {
    @MapField(Number) id?: number;
    @MapField({ src: 'owner.name' }) owner?: string;
  }

  test('finds keys in any case, preferring the exact one', () => {
    expect(map({ ID: 1, Owner: { NAME: 'n' } }, Row)).toEqual({ id: 1, owner: 'n' });
    expect(map({ ID: 1, id: 2 }, Row).id).toBe(2);
  });

  test('reports the key as the source spells it', () => {
    expect(issuesOf(() => map({ Id: 'x' }, Row))).toEqual(['invalid_type at Id']);
  });

  test('the call overrides the model', () => {
    expect(map({ ID: 1 }, Row, { ignoreCase: false }).id).toBeUndefined();
  });
});

describe('gather', () => {
  class Place {
    @MapField({
      gather: ['lat', 'geo.lng'],
      type: Number,
      transformer: ([lat, lng]) => `${lat},${lng}`,
      reverser: (text) => text.split(',').map(Number),
    })
    position?: string;
  }

  test('converts each value, and scatters them back', () => {
    const place = map({ lat: '1.5', geo: { lng: 2 } }, Place);
    expect(place.position).toBe('1.5,2');
    expect(toMap(place)).toStrictEqual({ lat: 1.5, geo: { lng: 2 } });
  });

  test('is absent only if every path is', () => {
    expect(map({}, Place).position).toBeUndefined();
    expect(map({ lat: '' }, Place).position).toBeUndefined();
    expect(map({ lat: 1 }, Place).position).toBe('1,undefined');
  });

  test('is null if no path has a value, so null makes the round trip', () => {
    const nulls = { lat: null, geo: { lng: null } };
    expect([map(nulls, Place).position, toMap(map(nulls, Place))]).toEqual([null, nulls]);
  });

  test('an issue has the path of its own value', () => {
    expect(issuesOf(() => map({ lat: 1, geo: { lng: 'east' } }, Place))).toEqual([
      'invalid_type at geo.lng',
    ]);
  });

  test('a reverser that gives no array is an issue', () => {
    const Wrong = defineMapping({
      fields: { name: { gather: ['a', 'b'], transformer: String, reverser: (text) => text } },
    });
    expect(issuesOf(() => toMap({ name: 'ab' }, { as: Wrong }))).toEqual(['invalid_type at name']);
  });
});

describe('flatten', () => {
  @Model({ naming: 'snake_case' })
  class Audit {
    @MapField(Date) createdAt?: Date;
    @MapField({ src: 'meta.by' }) author?: string;
  }
  class Note {
    @MapField({ src: 'meta.id', type: Number }) id?: number;
    @MapField({ type: Audit, flatten: true }) audit?: Audit;
    @MapField({ src: 'meta.rev', type: Number }) revision?: number;
  }
  const source = { meta: { id: 1, by: 'ops', rev: 2 }, created_at: '2031-01-02T00:00:00.000Z' };

  test('reads the nested fields from the parent, and writes them back beside its own', () => {
    const note = map(source, Note);
    expect(note.audit).toBeInstanceOf(Audit);
    expect(note.audit).toEqual({ createdAt: new Date('2031-01-02'), author: 'ops' });
    expect(toMap(note)).toStrictEqual(source);
  });

  test('issues have no extra level', () => {
    expect(issuesOf(() => map({ created_at: 'soon' }, Note))).toEqual([
      'invalid_type at created_at',
    ]);
  });

  test('needs a model that does not lead back', () => {
    class Loop {
      @MapField({ type: () => Loop, flatten: true }) again?: Loop;
      @MapField({ type: String, flatten: true }) text?: string;
    }
    expect(mistakesOf(() => map({}, Loop))).toEqual([
      'Loop.again: a model cannot flatten itself',
      'Loop.text: flatten needs a model as its type',
    ]);
  });
});

test('fields that write into one another are merged without changing the instance', () => {
  class Overlap {
    @MapField({ src: 'meta.id' }) id?: number;
    @MapField() meta?: object;
    @MapField({ src: 'meta.rev' }) revision?: number;
  }
  const instance = Object.assign(new Overlap(), {
    id: 1,
    meta: Object.freeze({ note: 'n' }),
    revision: 2,
  });
  expect(toMap(instance)).toStrictEqual({ meta: { id: 1, note: 'n', rev: 2 } });
});
