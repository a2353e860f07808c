import type * as ours from 'mapwright/auto-mapping';
import { Dice } from '../class-transformer/random-cases.ts';

export type Library = Omit<typeof ours, 'default'>;

// oxlint-disable-next-line typescript/no-explicit-any -- random classes and values have no static types
type Loose = any;

const NAMES = ['a', 'b', 'c', 'd', 'length', 'toString'];
const OTHER = Symbol('other');
const SOURCES = ['api', OTHER, 'default', 7];
const PATHS = [
  ...NAMES,
  '.',
  '',
  'a.b',
  'a.b.c',
  'a[0]',
  'b[1][0]',
  'a.b[0].c',
  'c.0',
  'a.length',
  ' b ',
  '[0]',
  'a..b',
  'a[x]',
];
const LEAVES = [
  undefined,
  null,
  Number.NaN,
  Infinity,
  0,
  -0,
  1,
  2.5,
  3n,
  '',
  ' ',
  '7',
  'x',
  'false',
  '2031-04-05',
  true,
  false,
];

/** Everything that a program could tell about a value, with the library's own symbols by name. */
export function shown(value: unknown, library: Library, depth = 0): unknown {
  if (typeof value === 'symbol')
    return (
      (['DEFAULT_SOURCE', 'MAPPING', 'MAPPED'] as const).find((name) => library[name] === value) ??
      value
    );
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return { date: value.getTime() };
  if (value instanceof Error) return { error: value.name };
  if (depth > 5) return '…';
  const prototype = Object.getPrototypeOf(value);
  return {
    of: prototype === Object.prototype ? 'literal' : prototype?.constructor.name,
    entries: Reflect.ownKeys(value).map((key) => {
      const held = Object.getOwnPropertyDescriptor(value, key)!;
      return [
        shown(key, library),
        'get' in held ? 'getter' : shown(held.value, library, depth + 1),
      ];
    }),
  };
}

function randomValue(dice: Dice, depth: number): unknown {
  switch (dice.below(depth > 0 ? 10 : 5)) {
    case 0:
      return dice.oneIn(2) ? new Date(dice.pick([0, 1e12, Number.NaN])) : dice.pick(LEAVES);
    case 5:
    case 6:
      return dice.several(3, () => randomValue(dice, depth - 1));
    case 7:
    case 8:
    case 9:
      return randomObject(dice, depth - 1);
    default:
      return dice.pick(LEAVES);
  }
}

function randomObject(dice: Dice, depth: number): object {
  const object = dice.oneIn(15) ? Object.create(dice.pick([null, { a: 'inherited' }])) : {};
  for (const name of NAMES.slice(0, 4)) if (!dice.oneIn(4)) object[name] = randomValue(dice, depth);
  if (dice.oneIn(20))
    Object.defineProperty(object, dice.pick(NAMES), {
      get() {
        throw new RangeError('unreadable');
      },
    });
  return object;
}

/** The same seed gives each library equal classes, sources and options. `log` gets every call of a callback. */
export function randomCase(seed: number, library: Library, log: (...parts: unknown[]) => void) {
  const dice = new Dice(seed);
  let callbacks = 0;

  function callback(results: ((...given: Loose[]) => unknown)[]) {
    const [id, result] = [callbacks++, dice.pick(results)];
    return function (this: unknown, ...given: unknown[]) {
      log(id, this, ...given);
      return result.apply(this, given);
    };
  }
  const fail = () => {
    throw new SyntaxError('refused');
  };
  const converter = () =>
    callback([
      (value) => value,
      (value) => [value],
      (value) => value.length,
      (_value, _source, target) => target.a,
      (_value, _source, _target, options) => (options.calls = (options.calls ?? 0) + 1),
      (_value, _source, _target, options) => void (options.nullable = true),
      () => null,
      () => Number.NaN,
      fail,
    ]);

  class Undecorated {}
  class Money {}
  const globalConverter = converter();
  const classes: Loose[] = [];
  const simpleType = () =>
    dice.oneIn(4)
      ? converter()
      : classes.length > 0 && dice.oneIn(3)
        ? dice.pick(classes)
        : dice.pick([
            String,
            String,
            Number,
            Number,
            Boolean,
            Date,
            Object,
            Array,
            Undecorated,
            Money,
          ]);

  function randomOptions() {
    if (dice.oneIn(8)) return dice.pick([undefined, null, simpleType(), [Number]]);
    const options: Loose = dice.some(4, {
      path: PATHS,
      domain: ['a', 'a.b', 'b[0]', '.', ''],
      order: [-1, 0, 1, 2, undefined],
      default: [null, 0, 'fallback', Number.NaN, undefined, ['list']],
      source: [...SOURCES, library.DEFAULT_SOURCE, undefined],
    });
    if (!dice.oneIn(4))
      options.type = dice.oneIn(4) ? dice.pick([[simpleType()], [simpleType()], []]) : simpleType();
    return options;
  }

  function randomClass(at: number) {
    const Parent = classes.length > 0 && dice.oneIn(2) ? dice.pick(classes) : Undecorated;
    const initial = dice.some(4, { a: [1, null], b: ['initial'], extra: [true] });
    const Class = class extends Parent {
      constructor(...given: unknown[]) {
        super();
        log('new', at, given);
        Object.assign(this, initial);
      }
    };
    Object.defineProperty(Class, 'name', { value: `Class${at}` });
    const prototype: Loose = Class.prototype;
    if (dice.oneIn(6))
      Object.defineProperty(prototype, 'd', {
        get: () => 'got',
        set(value) {
          log('set', value);
        },
      });
    if (dice.oneIn(4))
      prototype[library.MAPPING] = callback([
        () => {},
        () => null,
        (source) => ({ a: source, b: '3' }),
        // A path can lead to an inherited method, which all the tests share.
        (source) => {
          if (typeof source !== 'function') source.c = 'changed';
        },
        (source) => source?.a,
      ]);
    if (dice.oneIn(4))
      prototype[dice.pick([library.MAPPED, library.after])] = callback([
        () => {},
        () => null,
        () => 0,
        function (this: Loose) {
          this.extra = 'changed';
        },
        function (this: object) {
          return { ...this, replaced: true };
        },
        fail,
      ]);
    for (let count = dice.below(7); count > 0; count--) {
      const name = dice.pick(NAMES);
      if (dice.oneIn(2)) Reflect.defineMetadata('design:type', simpleType(), prototype, name);
      library.mapping(randomOptions())(dice.oneIn(30) ? Class : prototype, name);
    }
    return Class;
  }

  while (classes.length < 4) classes.push(randomClass(classes.length));

  function call() {
    const options: Loose = dice.oneIn(4)
      ? undefined
      : dice.some(3, {
          source: [...SOURCES, '7', 'unknown', undefined, library.DEFAULT_SOURCE],
          useDefaultSource: [true, false, undefined],
          nullable: [true, false],
          allowNaN: [true, false],
          debug: [true],
          converters: [
            new Map([[dice.pick([String, Number, Date, Money, ...classes]), converter()]]),
            { notAMap: true },
          ],
        });
    const source = dice.oneIn(8) ? randomValue(dice, 1) : randomObject(dice, 3);
    const [run, type] = [dice.oneIn(4) ? library.select : library.map, dice.pick(classes)];
    if (dice.oneIn(6))
      library.map.setDefaultConverter(dice.pick([Money, ...classes]), globalConverter);
    try {
      log('result', run(source, type, options), source, options);
    } catch (error) {
      log('thrown', error);
    }
  }
  return call;
}
