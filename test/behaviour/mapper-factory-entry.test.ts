/* oxlint-disable typescript/no-unsafe-declaration-merging -- it is how mapper-factory is used */
import * as own from 'mapwright';
import { mapping } from 'mapwright/auto-mapping';
import {
  ArrayField,
  MapClass,
  MapField,
  type MapInterface,
  ObjectField,
} from 'mapwright/mapper-factory';
import { expect, test } from 'vitest';

@MapClass()
class Berth {
  @MapField({ src: 'berth_no' }) number?: number;
}
interface Berth extends MapInterface<Berth> {}

test('callbacks get null but not an absent value, and undefined changes nothing', () => {
  const calls: unknown[][] = [];
  const noting = (...given: unknown[]) => void calls.push(given);
  @MapClass()
  class Crate {
    @MapField({ transformer: noting, reverser: noting }) label: string | null = 'initial';
    @MapField({ initialize: true, transformer: (value, source) => [value, source] }) made?: unknown;
  }
  interface Crate extends MapInterface<Crate> {}
  const source = { label: null };
  const crate = new Crate().from(source).from({ label: undefined });
  expect({ ...crate }).toEqual({ label: 'initial', made: [null, source] });
  crate.label = null;
  expect(Object.keys(crate.toMap())).toEqual(['made']);
  expect(calls).toEqual([
    [null, source],
    [null, crate],
  ]);
});

test('other keys are copied, even onto a declared property, whatever the number of shapes', () => {
  for (let shape = 0; shape < 40; shape++) {
    const key = `key "${shape}"`;
    const berth = new Berth().from({
      berth_no: 1,
      [key]: [new Berth().from({ number: 3 })],
      gap: undefined,
      number: 2,
    });
    expect([berth.number, 'gap' in berth]).toEqual([2, true]);
    expect(berth.toMap()).toStrictEqual({ berth_no: 2, [key]: [{ berth_no: 3 }] });
    expect(new Berth().from({ number: 2, [key]: null, berth_no: 1 }).number).toBe(1);
  }
});

test('fields that share a place do not write into the instance', () => {
  @MapClass()
  class Quay {
    @MapField({ src: 'place' }) whole?: object;
    @MapField({ src: 'place.city' }) city?: string;
  }
  interface Quay extends MapInterface<Quay> {}
  const quay = new Quay().from({ place: Object.freeze({ city: 'Nelson', zone: 2 }) });
  quay.city = 'Picton';
  expect(quay.toMap()).toEqual({ place: { city: 'Picton', zone: 2 } });
});

test('no source or path reaches a prototype', () => {
  const source = JSON.parse(
    '{ "__proto__": { "isAdmin": true }, "constructor": 1, "berth_no": 4 }',
  );
  const berths = [new Berth().from(source), new Berth().toModel(source), new Berth()];
  berths[2].set('__proto__.isAdmin', true);
  berths[2].set('constructor.prototype.isAdmin', true);
  for (const berth of berths) {
    expect(Object.getPrototypeOf(berth)).toBe(Berth.prototype);
    expect(['isAdmin' in berth, 'isAdmin' in berth.toMap(), 'isAdmin' in berth.copy()]).toEqual([
      false,
      false,
      false,
    ]);
  }
  expect(berths[0].toMap().berth_no).toBe(4);
});

test('a class that is not defined yet is named as the cause', () => {
  @MapClass()
  class Early {
    @ObjectField(undefined as never) late?: unknown;
  }
  interface Early extends MapInterface<Early> {}
  expect(() => new Early().from({ late: {} })).toThrow('defined later');
});

class Login {
  @own.MapField({ src: 'user_name', type: String, required: true }) name!: string;
  @own.MapField({ type: String, only: 'in' }) password?: string;
  @own.MapField({ type: String, groups: ['staff'] }) note = 'new';
}
@MapClass()
class Gate {
  @ArrayField(Login, { src: 'login_list' }) logins!: Login[];
}
interface Gate extends MapInterface<Gate> {}
const GATE = { login_list: [{ user_name: 'ops', password: 'x' }] };

test('a model inside is checked, copied and written by its own rules', () => {
  const gate = new Gate().from(GATE);
  gate.set('last', gate.logins[0]);
  expect(gate.copy().logins[0]).toStrictEqual(gate.logins[0]);
  expect(gate.toMap()).toEqual({ login_list: [{ user_name: 'ops' }], last: { user_name: 'ops' } });
  expect(() => new Gate().from({ login_list: [{}] })).toThrow(own.MappingError);
});

test('a model holds such a class, and the options of its call reach the models inside', () => {
  class Harbour {
    @own.MapField(Gate) gate!: Gate;
    @own.MapField() other?: unknown;
  }
  const harbour = own.map({ gate: GATE, other: [new Berth().from({ berth_no: 1 })] }, Harbour);
  expect(harbour.gate).toBeInstanceOf(Gate);
  expect(own.toMap(harbour, { groups: ['staff'] })).toEqual({
    gate: { login_list: [{ user_name: 'ops', note: 'new' }] },
    other: [{ berth_no: 1 }],
  });
});

test('each entry reads only its own decorators', () => {
  @MapClass()
  class Both {
    @MapField({ src: 'theirs' }) @own.MapField({ src: 'ours' }) value?: unknown;
  }
  interface Both extends MapInterface<Both> {}
  const source = { theirs: 1, ours: 2 };
  expect({ ...new Both().from(source) }).toEqual({ value: 1, ours: 2 });
  expect({ ...own.map(source, Both) }).toEqual({ value: 2 });
});

test("a model does not guess between two libraries' decorators", () => {
  class Twice {
    @MapField() @mapping(String) value?: string;
  }
  expect(() => own.map({}, Twice)).toThrow(/decorators of both/);
});
