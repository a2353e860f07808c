import {
  codec,
  defineMapping,
  map,
  mapAsync,
  MapField,
  mapMany,
  mapStream,
  Model,
  patch,
  toMap,
} from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import { Max } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { issuesOf } from './support/failures.ts';

const commas = codec({
  decode: (text: string) => text.split(','),
  encode: (list) => list.join(','),
});

@Model({ naming: 'snake_case' })
class Sack {
  @MapField({ type: Number, only: 'out' }) serialNo?: number;
  @MapField({
    src: 'weight.grams',
    type: Number,
    transformer: (grams) => grams / 1000,
    reverser: (kilos) => kilos * 1000,
  })
  kilos?: number;
  @MapField(commas) originCodes?: string[];
}
const SOURCE = { weight: { grams: 2000 }, origin_codes: 'KE,PE' };
const MAPPED = { serialNo: 8, kilos: 2, originCodes: ['KE', 'PE'] };
const sack = () => Object.assign(map(SOURCE, Sack), { serialNo: 8 });

describe('an instance counts as mapped', () => {
  class Roasted extends Sack {
    @MapField(String) roast = 'dark';
  }
  class Green extends Sack {}
  const Listed = defineMapping({ extends: Sack });

  test('for a subclass, a sibling and the parent', () => {
    expect(map(sack(), Roasted)).toStrictEqual(Object.assign(new Roasted(), MAPPED));
    expect({ ...map(map(sack(), Roasted), Green) }).toEqual(MAPPED);
    expect(map(map(sack(), Roasted), Sack)).toMatchObject(MAPPED);
  });

  test('for a mapping that extends its class, at any remove', () => {
    expect(map(sack(), Listed)).toEqual(MAPPED);
    expect(map(sack(), defineMapping({ extends: Listed, pick: ['kilos'] }))).toEqual({ kilos: 2 });
  });

  test('in lists, async calls and streams, beside plain sources', async () => {
    const expected = [MAPPED, { ...MAPPED, serialNo: undefined }];
    expect(mapMany([sack(), SOURCE], Listed)).toEqual(expected);
    expect(await mapAsync([sack(), SOURCE], [Listed])).toEqual(expected);
    const streamed = [];
    for await (const each of mapStream([sack(), SOURCE], Listed)) streamed.push(each);
    expect(streamed).toEqual(expected);
  });

  test('behind a proxy, and frozen', () => {
    expect(map(new Proxy(sack(), {}), Listed)).toEqual(MAPPED);
    expect(map(Object.freeze(sack()), Listed)).toEqual(MAPPED);
  });

  test('as the body of a patch', () => {
    expect(patch(new Roasted(), sack()).kilos).toBe(2);
  });

  test('and shares no list with the result', () => {
    class Shelf {
      @MapField([String]) labels = ['top'];
    }
    const shelf = new Shelf();
    const { labels } = map(shelf, defineMapping({ extends: Shelf }));
    expect(labels).toEqual(['top']);
    expect(labels).not.toBe(shelf.labels);
  });

  test('but must pass the rules that were added', () => {
    class Light extends Sack {
      @Max(1) override kilos?: number = undefined;
    }
    expect(issuesOf(() => map(sack(), Light))).toEqual(['max at kilos']);
  });

  test('but not for the fields that were added', () => {
    const Weighed = defineMapping({
      extends: Sack,
      pick: [],
      fields: {
        pounds: { src: 'kilos', type: Number, transformer: (kilos: number) => kilos * 2.2 },
      },
    });
    expect(map(sack(), Weighed)).toEqual({ pounds: 4.4 });
  });
});

describe('a transformer that is restated', () => {
  const toTonnes = { type: Number, transformer: (grams: number) => grams / 1e6 };

  test('starts from what the reverser gives back', () => {
    const Bulk = defineMapping({ extends: Sack, pick: ['kilos'], fields: { kilos: toTonnes } });
    expect(map(sack(), Bulk)).toEqual({ kilos: 0.002 });
  });

  test('is an issue where there is no reverser', () => {
    class Bag {
      @MapField({ type: Number, transformer: (grams) => grams / 1000 }) weight?: number;
    }
    const Bulk = defineMapping({ extends: Bag, fields: { weight: toTonnes } });
    expect(issuesOf(() => map(map({ weight: 2000 }, Bag), Bulk))).toEqual([
      'transformer_failed at weight',
    ]);
  });
});

describe('extends keeps initialisers', () => {
  class Brew {
    @MapField(String) method = 'filter';
    @MapField([String]) notes: string[] = [];
    @MapField({ type: Number, only: 'out' }) rating = 3;
    @MapField(Number) grams?: number;
    undeclared = true;
  }
  const Order = defineMapping({ extends: Brew, fields: { cups: Number } });
  const INITIAL = { method: 'filter', notes: [], rating: 3 };

  test('of its fields, for what is absent', () => {
    expect(map({}, Order)).toStrictEqual(INITIAL);
    expect(map({ method: null, rating: 5 }, Order)).toEqual({ ...INITIAL, method: null });
    expect(toMap(map({}, Order), { as: Order })).toEqual(INITIAL);
  });

  test('afresh for each result', () => {
    expect(map({}, Order).notes).not.toBe(map({}, Order).notes);
  });

  test('through pick, omit and another mapping', () => {
    expect(map({}, defineMapping({ extends: Order, pick: ['method'] }))).toEqual({
      method: 'filter',
    });
    expect(map({}, defineMapping({ extends: Brew, omit: ['method', 'notes'] }))).toEqual({
      rating: 3,
    });
  });

  test('unless the field has a default or another type now', () => {
    const Changed = defineMapping({
      extends: Brew,
      fields: { method: { type: String, default: 'press' }, notes: Number },
    });
    expect(map({}, Changed)).toEqual({ method: 'press', rating: 3 });
  });

  test('but patch does not apply them', () => {
    expect(patch({ cups: 1 }, { grams: 15 }, { as: Order })).toEqual({ cups: 1, grams: 15 });
  });

  test('and saveMapping stores them', () => {
    const spec = saveMapping(defineMapping({ extends: Order, omit: ['rating'] }));
    const Loaded = loadMapping(JSON.parse(JSON.stringify(spec)));
    expect(map({ cups: '2' }, Loaded)).toEqual({ method: 'filter', notes: [], cups: 2 });
  });
});
