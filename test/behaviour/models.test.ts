import {
  clone,
  defineMapping,
  map,
  MapField,
  MAPPED,
  MAPPING,
  mapMany,
  mapperFor,
  Model,
  REVERSED,
  REVERSING,
  toMap,
  toMapAsync,
  tryMap,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mistakesOf } from './support/failures.ts';

describe('inheritance', () => {
  @Model({ naming: 'snake_case' })
  class Animal {
    @MapField(String) commonName?: string;
    @MapField({ src: 'kg', type: Number }) weight?: number;
  }
  class Bird extends Animal {
    @MapField(Number) wingSpan?: number;
    @MapField({ transformer: (kg) => kg * 1000, reverser: (grams) => grams / 1000 })
    override weight?: number = undefined;
  }
  const source = { common_name: 'Wren', kg: '0.01', wing_span: 15 };

  test('a subclass has the fields and options of its parent, and overrides only what it gives', () => {
    const bird = map(source, Bird);
    expect(bird).toEqual({ commonName: 'Wren', weight: 10, wingSpan: 15 });
    expect(Object.entries(toMap(bird))).toEqual([
      ['common_name', 'Wren'],
      ['kg', 0.01],
      ['wing_span', 15],
    ]);
  });

  test('the parent is unchanged', () => {
    expect({ ...map(source, Animal) }).toStrictEqual({ commonName: 'Wren', weight: 0.01 });
  });

  test('a subclass without decorators is a model of its own class', () => {
    class Stray extends Animal {}
    expect(map(source, Stray)).toStrictEqual(
      Object.assign(new Stray(), { commonName: 'Wren', weight: 0.01 }),
    );
  });

  test('an undefined option lifts no restriction', () => {
    class Secret {
      @MapField({ only: 'in' }) key?: string;
    }
    class Careless extends Secret {
      @MapField({ only: undefined }) override key = 'k';
    }
    expect(toMap(new Careless())).toEqual({});
  });

  test('a subclass can change class options', () => {
    @Model({ naming: 'kebab-case' })
    class Dashed extends Animal {}
    expect(map({ 'common-name': 'Wren' }, Dashed).commonName).toBe('Wren');
  });

  test('a value is written by its declared type, so a subclass adds nothing', () => {
    class Cage {
      @MapField(Animal) occupant?: Animal;
    }
    const cage = Object.assign(new Cage(), {
      occupant: map({ common_name: 'Wren', wing_span: 15 }, Bird),
    });
    expect(toMap(cage)).toStrictEqual({ occupant: { common_name: 'Wren' } });
  });
});

describe('named sources', () => {
  class Badge {
    @MapField(String) @MapField({ source: 'ldap', src: 'cn' }) name?: string;
  }
  class Member {
    @MapField({ type: Number, required: true })
    @MapField({ source: 'crm', src: 'CrmId' })
    id!: number;
    @MapField({ only: 'out' }) @MapField({ source: 'crm', src: 'Role' }) role?: string;
    @MapField({ source: 'crm', src: 'Score', type: Number }) score?: number;
    @MapField(Badge) badge?: Badge;
  }

  test('use their own declarations both ways, and the default ones for the rest', () => {
    const member = map({ CrmId: '7', Score: '3', badge: { name: 'n' } }, Member, { source: 'crm' });
    expect(member).toEqual({ id: 7, score: 3, badge: { name: 'n' } });
    expect(toMap(member, { source: 'crm' })).toEqual({ CrmId: 7, Score: 3, badge: { name: 'n' } });
    expect(toMap(member)).toEqual({ id: 7, badge: { name: 'n' } });
  });

  test('inherit the restrictions of the default declaration', () => {
    expect(map({ CrmId: 1, Role: 'admin' }, Member, { source: 'crm' }).role).toBeUndefined();
    expect(issuesOf(() => map({}, Member, { source: 'crm' }))).toEqual(['required at CrmId']);
  });

  test('may be declared by a nested model alone', () => {
    expect(map({ id: 1, badge: { cn: 'n' } }, Member, { source: 'ldap' }).badge!.name).toBe('n');
  });

  test('a name that no model declares is an error, in both directions', () => {
    const expected = ['Member: no field is declared for the source "cmr"; did you mean "crm"?'];
    expect(mistakesOf(() => map({ id: 1 }, Member, { source: 'cmr' }))).toEqual(expected);
    expect(mistakesOf(() => toMap(new Member(), { source: 'cmr' }))).toEqual(expected);
    expect(mistakesOf(() => toMap([new Member()], { source: 'cmr' }))).toEqual(expected);
  });

  test('defineMapping takes a list of declarations', () => {
    const Id = defineMapping({ fields: { id: [{ type: Number }, { source: 'old', src: 'ID' }] } });
    expect([map({ id: '1' }, Id), map({ ID: '2' }, Id, { source: 'old' })]).toEqual([
      { id: 1 },
      { id: 2 },
    ]);
  });
});

describe('hooks', () => {
  test('run around both directions, with their arguments', () => {
    const log: unknown[] = [];
    class Hooked {
      @MapField(Number) value?: number;
      [MAPPING](source: Record<string, unknown>, options: unknown) {
        log.push('mapping', this.value, options);
        source.value = source.legacy;
      }
      [MAPPED](source: unknown, options: unknown) {
        log.push('mapped', this.value, source, options);
      }
      [REVERSING](options: unknown) {
        log.push('reversing', this.value, options);
      }
      [REVERSED](output: Record<string, unknown>, options: unknown) {
        log.push('reversed', { ...output }, options);
        output.stamp = this.value;
      }
    }
    const options = { context: 1 };
    const output = toMap(map(Object.freeze({ legacy: '4' }), Hooked, options), options);
    expect(output).toEqual({ value: 4, stamp: 4 });
    expect(log).toEqual([
      'mapping',
      undefined,
      options,
      'mapped',
      4,
      { legacy: '4', value: '4' },
      options,
      'reversing',
      4,
      options,
      'reversed',
      { value: 4 },
      options,
    ]);
  });

  test('what they return replaces the source, the instance or the output', () => {
    const Wrapped = defineMapping({
      fields: { value: Number },
      [MAPPING]: (source) => source.data,
      [MAPPED]() {
        return { value: this.value + 1 };
      },
      [REVERSING]() {
        return { value: this.value - 1 };
      },
      [REVERSED]: (output) => ({ data: output }),
    });
    expect(map({ data: { value: '1' } }, Wrapped)).toEqual({ value: 2 });
    expect(toMap({ value: 2 }, { as: Wrapped })).toEqual({ data: { value: 1 } });
    expect(issuesOf(() => map({ data: 5 }, Wrapped))).toEqual(['invalid_type']);
  });

  test('the copy that MAPPING gets still has the getters of its source', () => {
    class Entity {
      #value = 4;
      get value() {
        return this.#value;
      }
    }
    expect(map(new Entity(), defineMapping({ fields: { value: Number }, [MAPPING]() {} }))).toEqual(
      { value: 4 },
    );
  });

  test('MAPPED is skipped after an issue, and what a hook throws is one', () => {
    class Touchy {
      @MapField(Number) value?: number;
      [MAPPED]() {
        throw new Error('reached');
      }
    }
    expect(issuesOf(() => map([{ value: 'x' }, {}], [Touchy]))).toEqual([
      'invalid_type at 0.value',
      'transformer_failed at 1',
    ]);
  });
});

describe('create', () => {
  @Model({
    create(values) {
      return new (this as unknown as typeof Tag)(values.label);
    },
  })
  class Tag {
    @MapField({ src: 'text', type: String, required: true }) readonly label: string;
    constructor(label: string) {
      this.label = label.trim();
      Object.freeze(this);
    }
  }

  test('builds the instance from the values, for subclasses too', () => {
    class SubTag extends Tag {}
    expect(map({ text: ' a ' }, Tag)).toStrictEqual(new Tag('a'));
    expect(map({ text: ' a ' }, SubTag)).toBeInstanceOf(SubTag);
    expect(toMap(new Tag('a'))).toEqual({ text: 'a' });
  });

  test('is not called after an issue', () => {
    expect(issuesOf(() => map({}, Tag))).toEqual(['required at text']);
  });

  test.each([false, true])(
    'changes its arguments once, however often the result is copied (frozen: %s)',
    (isFrozen) => {
      @Model({ create: ({ cents, salt }) => new Price(cents, salt) })
      class Price {
        @MapField(Number) cents: number;
        @MapField({ only: 'in' }) salt?: string;
        constructor(euros: number, salt: string) {
          this.cents = euros * 100 * salt.length;
          if (euros > 1) this.salt = salt;
          if (isFrozen) Object.freeze(this);
        }
      }
      const prices = mapMany(
        [
          { cents: 1, salt: 's' },
          { cents: 2, salt: 's' },
        ],
        Price,
      );
      expect([mapMany(prices, Price), clone(prices)]).toStrictEqual([prices, prices]);
    },
  );

  test('one that gives another class is a mistake', () => {
    @Model({ create: () => new Tag('a') })
    class SubTag extends Tag {}
    expect(mistakesOf(() => map({ text: 'a' }, SubTag))).toEqual([
      expect.stringContaining('did not return a SubTag'),
    ]);
  });

  test('a constructor that needs arguments points to it', () => {
    class Needy {
      @MapField(String) name: string;
      constructor(name: string) {
        this.name = name.trim();
      }
    }
    expect(mistakesOf(() => map({}, Needy))).toEqual([expect.stringMatching(/^Needy: .*create/)]);
  });
});

describe('accessors', () => {
  class Thermostat {
    stored = 0;
    @MapField(Number)
    get degrees() {
      return this.stored;
    }
    set degrees(degrees: number) {
      if (degrees > 40) throw new RangeError('too hot');
      this.stored = degrees;
    }
    @MapField(Boolean)
    get isWarm() {
      return this.stored > 20;
    }
  }

  test('setters are used, and a lone getter is written but never read', () => {
    const thermostat = map({ degrees: '25', isWarm: false }, Thermostat);
    expect(toMap(thermostat)).toEqual({ degrees: 25, isWarm: true });
  });

  test('what a getter throws is an issue, and its promise needs an async call', async () => {
    class Gauge {
      @MapField({ src: 'lvl', type: Number })
      get level(): unknown {
        return this.read();
      }
      read = (): unknown => Promise.resolve('1');
    }
    expect(await toMapAsync(new Gauge())).toEqual({ lvl: 1 });
    expect(issuesOf(() => toMap(Object.assign(new Gauge(), { read: undefined })))).toEqual([
      'transformer_failed at level',
    ]);
  });

  test('what a setter throws is an issue', () => {
    expect(issuesOf(() => map({ degrees: 50 }, Thermostat))).toEqual([
      'transformer_failed at degrees',
    ]);
  });
});

describe('defineMapping', () => {
  test('without a target gives plain objects, in which absent fields are missing', () => {
    expect(
      map({ x: '1', z: 3 }, defineMapping({ fields: { x: Number, y: Number } })),
    ).toStrictEqual({ x: 1 });
  });

  test('with a target gives instances, which toMap then recognises', () => {
    class Plain {
      size = 1;
    }
    const Mapping = defineMapping({ target: Plain, fields: { size: { src: 'sz', type: Number } } });
    expect(map({}, Mapping)).toStrictEqual(new Plain());
    expect(toMap(map({ sz: '2' }, Mapping))).toEqual({ sz: 2 });

    const Second = defineMapping({ target: Plain, fields: { size: Number } });
    expect(mistakesOf(() => toMap(new Plain()))).toEqual([
      expect.stringContaining('several mappings'),
    ]);
    expect(toMap(new Plain(), { as: Second })).toEqual({ size: 1 });
  });
});

describe('a source that is an instance already', () => {
  class Line {
    @MapField({ src: 'cents', type: Number, transformer: (cents) => cents / 100 }) price?: number;
  }
  class Cart {
    @MapField({ src: 'cart_id', type: Number, required: true }) id!: number;
    @MapField({ only: 'out', required: true }) owner?: string;
    @MapField([Line]) lines: Line[] = [];
    @MapField(() => Cart) next?: Cart;
  }

  test('is copied by property name, with no transformer and nothing undeclared', () => {
    const cart = map({ cart_id: 1, lines: [{ cents: 250 }] }, Cart);
    const again = map(Object.assign(map(cart, Cart), { extra: true }), Cart);
    expect(again).toStrictEqual(cart);
    expect(again.lines[0]).not.toBe(cart.lines[0]);
  });

  test('may be nested in a plain source, and may have cycles', () => {
    const cart = map({ cart_id: 1 }, Cart);
    cart.next = cart;
    const { next } = map({ cart_id: 2, next: cart }, Cart);
    expect(next!.id).toBe(1);
    expect(next!.next).toBe(next);
  });

  test('is still checked', () => {
    expect(issuesOf(() => map(new Cart(), Cart))).toEqual(['required at id']);
  });
});

describe('the calls', () => {
  class Dot {
    @MapField({ src: 'X', type: Number }) @MapField({ source: 'polar', src: 'r' }) x?: number;
  }

  test('mapMany takes any iterable, and puts the index first in paths', () => {
    expect(mapMany(new Set([{ X: 1 }, { X: '2' }]), Dot)).toEqual([{ x: 1 }, { x: 2 }]);
    expect(issuesOf(() => mapMany([{ X: 1 }, { X: 'x' }, null], Dot))).toEqual([
      'invalid_type at 1.X',
      'invalid_type at 2',
    ]);
    expect(issuesOf(() => mapMany('text', Dot))).toEqual(['invalid_type']);
  });

  test('tryMap gives the value or the issues', () => {
    expect(tryMap({ X: 1 }, Dot)).toEqual({ ok: true, value: { x: 1 } });
    expect(tryMap({ X: [] }, Dot)).toMatchObject({ ok: false, issues: [{ path: ['X'] }] });
  });

  test('mapperFor binds the type and the options, and its functions work detached', () => {
    const {
      map: toDot,
      toMap: toWire,
      tryMap: attempt,
      mapMany: toDots,
    } = mapperFor(Dot, { source: 'polar' });
    expect([{ r: '1' }, { r: 2 }].map(toDot).map(toWire)).toEqual([{ r: 1 }, { r: 2 }]);
    expect(toDots([{ r: 1 }])).toEqual([{ x: 1 }]);
    expect(attempt({ r: 'x' }).ok).toBe(false);
  });

  test('wrong options are refused', () => {
    for (const options of [
      { groups: 'admin' },
      { maxDepth: 0 },
      { version: '2' },
      { unknownKeys: 'strip' },
      { unknownkeys: 'reject' },
      { group: ['a'] },
      'strict',
    ]) {
      expect(() => map({}, Dot, options as never)).toThrow(/^The options? /);
    }
  });

  test('a field that is declared after first use is picked up', () => {
    class Growing {
      @MapField(Number) first?: number;
      second?: number;
    }
    const mapper = mapperFor(Growing);
    expect(mapper.map({ second: 2 }).second).toBeUndefined();
    MapField(Number)(Growing.prototype, 'second');
    expect(mapper.map({ second: '2' }).second).toBe(2);
  });

  test('more variants than are cached still map correctly', () => {
    const Versioned = defineMapping({ fields: { late: { since: 300 } } });
    const kept = Array.from(
      { length: 600 },
      (_, version) => 'late' in map({ late: 1 }, Versioned, { version }),
    );
    expect([kept.indexOf(true), kept.lastIndexOf(false)]).toEqual([300, 299]);
  });
});
