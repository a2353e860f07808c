import {
  check,
  clone,
  configure,
  defineMapping,
  explain,
  intersectionOf,
  map,
  MapField,
  MAPPED,
  MAPPING,
  Model,
  omitOf,
  partialOf,
  patch,
  pickOf,
  recordOf,
  schemaOf,
  toMap,
  validate,
} from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import { defineRule, IsNotEmpty, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { mistakesOf } from './support/failures.ts';
import { issuesOf } from './support/issues.ts';

let serial = 0;

@Model({ naming: 'snake_case', required: true })
class Member {
  @MapField({ type: Number, only: 'out', required: false }) id?: number;
  @MapField(String) @IsNotEmpty() fullName!: string;
  @MapField({ type: String, only: 'in' }) password!: string;
  @MapField({ type: Number, transformer: (cents) => cents / 100, reverser: (sum) => sum * 100 })
  @Min(0)
  balance!: number;
  @MapField({ type: String, default: 'guest' }) role!: string;
  @MapField({ type: [String], required: false }) tags: string[] = [`tag${++serial}`];
  @MapField({ type: String, required: false }) note?: string | null;

  @MapField() get initial() {
    return this.fullName[0];
  }

  greet() {}
}

const SOURCE = { full_name: 'Ada', password: 'p', balance: 500 };
const member = () => Object.assign(map(SOURCE, Member), { id: 7 });

describe('partialOf', () => {
  class Update extends partialOf(Member) {}

  test('requires nothing, and fills nothing in', () => {
    expect({ ...map({}, Update) }).toEqual({});
    expect(validate(new Update())).toEqual([]);
    expect({ ...map({ balance: '250', id: 9, role: undefined }, Update) }).toEqual({
      balance: 2.5,
    });
    expect({ ...map({ balance: '' }, Update) }).toEqual({});
  });

  test('keeps the rules, and refuses null where it was refused', () => {
    const bad = { full_name: '', balance: -1, password: null, note: null, tags: [null] };
    expect(issuesOf(bad, Update)).toEqual([
      'full_name is_not_empty',
      'password invalid_type',
      'balance min',
      'tags.0 invalid_type',
    ]);
  });

  test('no constant, computation or transformer makes a value out of none', () => {
    const Filled = defineMapping({
      fields: {
        kind: { value: 'user' },
        label: { compute: ({ name }) => `${name}!` },
        size: {
          type: Number,
          always: true,
          transformer: (size) => size ?? 1,
          reverser: 'identity',
        },
        vat: { type: String, required: () => true },
      },
    });
    expect({ ...map({}, partialOf(Filled)) }).toEqual({});
    expect({ ...map({ size: null }, partialOf(Filled)) }).toEqual({ size: 1 });
  });

  test('a subclass can demand a field again, or give it a default', () => {
    class Rename extends partialOf(Member) {
      @MapField({ required: true }) override fullName = undefined as unknown as string;
      @MapField({ default: 'staff' }) override role = undefined as unknown as string;
    }
    expect(issuesOf({}, Rename)).toEqual(['full_name required']);
    expect(map({ full_name: 'B' }, Rename).role).toBe('staff');
  });

  test('its instance patches the entity by what was sent, and transforms nothing twice', () => {
    const patched = patch(member(), map({ balance: 250, note: null }, Update));
    expect(patched).toMatchObject({ id: 7, fullName: 'Ada', balance: 2.5, note: null });
  });

  test('its schema requires nothing, and it survives a spec', () => {
    const schema = schemaOf(Update)['~standard'].jsonSchema.input({ target: 'draft-07' });
    expect(schema.required).toBeUndefined();
    const Loaded = loadMapping(saveMapping(partialOf(pickOf(Member, ['fullName', 'role']))));
    expect([issuesOf({}, Loaded), issuesOf({ full_name: '' }, Loaded)]).toEqual([
      [],
      ['full_name is_not_empty'],
    ]);
  });

  test('a class can hold its own partial form', () => {
    class Draft {
      @MapField({ type: String, required: true }) title!: string;
      @MapField(() => partialOf(Draft) as never) changes?: object;
    }
    const source = { title: 'a', changes: { changes: { title: 'b' } } };
    expect(toMap(map(source, Draft))).toEqual(source);
  });
});

describe('pickOf and omitOf', () => {
  class Create extends omitOf(Member, ['id', 'role', 'initial']) {}
  class Shown extends pickOf(Member, ['id', 'balance', 'initial', 'password']) {}

  test('keep names, rules and restrictions, and give no instance of the base', () => {
    const created = map({ ...SOURCE, role: 'admin' }, Create);
    expect(created).not.toBeInstanceOf(Member);
    expect('greet' in created).toBe(false);
    expect(toMap(created)).toEqual({ full_name: 'Ada', balance: 500, tags: [expect.any(String)] });
    expect(issuesOf({ balance: -1 }, Create)).toEqual([
      'full_name required',
      'password required',
      'balance min',
    ]);
    expect(check(Create)).toEqual([]);
  });

  test('run an initialiser for each instance', () => {
    expect(new Create().tags).not.toEqual(new Create().tags);
    expect({ ...new Shown() }).toEqual({});
  });

  test('take an entity as mapped, with its id and its getters, and the entity takes them so', () => {
    const shown = map(member(), Shown);
    expect({ ...shown }).toEqual({ id: 7, balance: 5, initial: 'A', password: 'p' });
    for (const output of [toMap(shown), toMap(clone(shown)), toMap(member(), { as: Shown })])
      expect(output).toEqual({ id: 7, balance: 500, initial: 'A' });
    expect(map(map(SOURCE, Create), Member)).toMatchObject({ balance: 5, role: 'guest' });
  });

  test('what was restricted does not come back as an unknown key', () => {
    expect(map({ ...SOURCE, id: 9, other: 1 }, Create, { unknownKeys: 'keep' })).not.toHaveProperty(
      'id',
    );
    expect(issuesOf({ ...SOURCE, id: 9 }, Create, { unknownKeys: 'reject' })).toEqual([
      'id unknown_key',
    ]);
    const Public = omitOf(Member, ['password']);
    expect(toMap({ ...member() }, { as: Public, unknownKeys: 'keep' })).not.toHaveProperty(
      'password',
    );
  });

  test('nor inside the value of another field', () => {
    const Base = defineMapping({
      fields: { meta: recordOf(String), token: { src: 'meta.token', type: String, only: 'in' } },
    });
    for (const Variant of [
      omitOf(Base, ['token']),
      defineMapping({ extends: Base, omit: ['token'] }),
    ])
      expect(toMap({ meta: { a: 'b', token: 't' } }, { as: Variant })).toEqual({
        meta: { a: 'b' },
      });
  });

  test('a field that was left out can be declared anew', () => {
    class Import extends omitOf(Member, ['id']) {
      @MapField(String) id!: string;
    }
    expect(map({ ...SOURCE, id: 'x' }, Import).id).toBe('x');
    expect(mistakesOf(() => map({}, pickOf(Create, ['id' as never])))).toEqual([
      'PickedCreate: pickOf: Create has no field id',
    ]);
  });

  test('keep the hooks, and what is declared on the base later', () => {
    class Wrapped {
      @MapField(Number) size?: number;
      pin?: string;
      [MAPPING](source) {
        return source.data;
      }
    }
    const Same = omitOf(Wrapped, []);
    expect({ ...map({ data: { size: '1', pin: '2' } }, Same) }).toEqual({ size: 1 });
    MapField(String)(Wrapped.prototype, 'pin');
    expect({ ...map({ data: { pin: '2' } }, Same) }).toEqual({ pin: '2' });
  });

  test('stay the same class after plans are dropped', () => {
    const before = pickOf(Member, ['id', 'role']);
    configure({ messages: {} });
    expect(pickOf(Member, ['role', 'id'])).toBe(before);
    expect(explain(before)).toContain('PickedMember');
  });
});

describe('rules across fields', () => {
  const ordered = (needs?: string[]) =>
    defineRule({ code: 'ordered', field: 'to', needs, test: ({ from, to }) => from < to });
  const spanWith = (needs?: string[]) =>
    defineMapping({ rules: [ordered(needs)], fields: { from: Number, to: Number, note: String } });
  const Span = spanWith(['from', 'to']);
  const backwards = { from: 2, to: 1 };

  test('hold while the fields that they need are there', () => {
    expect(issuesOf(backwards, omitOf(Span, ['note']))).toEqual(['to ordered']);
    expect(issuesOf(backwards, defineMapping({ extends: Span, omit: ['note'] }))).toEqual([
      'to ordered',
    ]);
    expect(issuesOf(backwards, omitOf(Span, ['from']))).toEqual([]);
    expect(issuesOf(backwards, partialOf(Span))).toEqual(['to ordered']);
    expect(issuesOf({ to: 1 }, partialOf(Span))).toEqual([]);
  });

  test('are not dropped on a guess', () => {
    expect(mistakesOf(() => map({}, omitOf(spanWith(), ['note'])))[0]).toContain(
      'say in its needs',
    );
  });
});

describe('intersectionOf', () => {
  @Model({ unknownKeys: 'reject' })
  class Page {
    @MapField(Number) @Min(1) pageSize = 20;
  }

  test('each side keeps its own naming and demands', () => {
    class Search extends intersectionOf(Page, pickOf(Member, ['fullName'])) {}
    expect({ ...map({ full_name: 'A' }, Search) }).toEqual({ pageSize: 20, fullName: 'A' });
    expect(issuesOf({ pageSize: 0, fullName: 'A' }, Search)).toEqual([
      'pageSize min',
      'full_name required',
      'fullName unknown_key',
    ]);
  });

  test('a field of both meets the demands of both, and its rules run once', () => {
    const Both = intersectionOf(partialOf(Member), pickOf(Member, ['balance']));
    expect([issuesOf({}, Both), issuesOf({ balance: -1 }, Both)]).toEqual([
      ['balance required'],
      ['balance min'],
    ]);
    const Open = defineMapping({ fields: { password: String } });
    expect(toMap(map(SOURCE, intersectionOf(Member, Open)))).not.toHaveProperty('password');
  });

  test('nothing is transformed twice between two intersections of the same models', () => {
    const [One, Other] = [intersectionOf(Page, Member), intersectionOf(partialOf(Page), Member)];
    expect(map(map(SOURCE, One), Other)).toMatchObject({ balance: 5, fullName: 'Ada' });
  });

  test('what cannot both hold is a mistake', () => {
    const sized = (type, hook) =>
      defineMapping({ name: 'Sized', fields: { size: type }, [MAPPED]: hook });
    const Both = intersectionOf(
      sized(Number, () => {}),
      sized(String, () => {}),
    );
    expect(mistakesOf(() => map({}, Both))).toEqual([
      'SizedAndSized: Sized and Sized each have a MAPPED hook, and only one could run',
      'SizedAndSized: Sized and Sized differ in the type of size; leave one out with omitOf',
    ]);
  });
});

test('what is no model is named', () => {
  expect(() => partialOf(undefined as never)).toThrow('partialOf needs a class or a mapping');
  expect(() => pickOf(Member, 'id' as never)).toThrow('pickOf needs an array');
  expect(() => map({}, partialOf(class Bare {}))).toThrow('partialOf: Bare is not a model');
});
