// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
import { inspect } from 'node:util';
import {
  type ClassTransformOptions,
  Exclude,
  Expose,
  Transform,
  type TransformFnParams,
  Type,
} from 'class-transformer';

export type Class = new () => Record<string, unknown>;

/** Shows classes, key order, and absent as against undefined. */
export const shown = (value: unknown) => inspect(value, { depth: null, breakLength: Infinity });

/** Choices that a seed repeats, so that each side can be given an input of its own. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(count: number) {
    this.#state = (this.#state + 0x9e37_79b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85eb_ca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2_ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % count;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }

  several<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  /** Each option is left out, or takes one of its values. */
  some(rarity: number, choices: Record<string, readonly unknown[]>): never {
    return Object.fromEntries(
      Object.entries(choices).flatMap(([name, values]) =>
        this.oneIn(rarity) ? [[name, this.pick(values)]] : [],
      ),
    ) as never;
  }
}

const PROPERTIES = ['a', 'b', 'c', '_d', 'kind'];
export const KEYS = [
  ...PROPERTIES,
  ...PROPERTIES,
  'x',
  'y',
  'size',
  'toString',
  'method',
  'computed',
];
const RESTRICTIONS = {
  groups: [['g'], ['g', 'h'], []],
  since: [0, 1, 2],
  until: [0, 2, 3],
  toClassOnly: [true, false],
  toPlainOnly: [true, false],
};

class Stack extends Array {}

function transformOf(dice: Dice, calls: string[]) {
  const change = dice.pick<(parameters: TransformFnParams) => unknown>([
    ({ value }) => value,
    ({ value }) => [value],
    ({ value }) => (typeof value === 'number' ? value + 1 : { wrapped: typeof value }),
    ({ obj }) => typeof obj.x,
    () => undefined,
    ({ options }) => options.version,
  ]);
  const id = dice.below(1000);
  return (parameters: TransformFnParams) => {
    calls.push(
      shown([
        id,
        parameters.key,
        parameters.type,
        typeof parameters.value,
        Object.keys(parameters.obj),
        parameters.options.exposeUnsetFields,
      ]),
    );
    return change(parameters);
  };
}

function decorateProperty(
  dice: Dice,
  target: Class,
  property: string,
  classes: Class[],
  calls: string[],
) {
  const { prototype } = target;
  const types = [String, Number, Boolean, Date, Buffer, Object, ...classes, ...classes];
  if (dice.oneIn(2))
    Reflect.defineMetadata(
      'design:type',
      dice.pick([...types, Array, Set, Map, Stack]),
      prototype,
      property,
    );
  if (dice.oneIn(2))
    Expose(dice.some(4, { ...RESTRICTIONS, name: ['x', 'y', 'a', ''] }))(prototype, property);
  if (dice.oneIn(7))
    Exclude(dice.some(3, { toClassOnly: [true], toPlainOnly: [true] }))(prototype, property);
  if (dice.oneIn(2)) {
    const [first, second] = [dice.pick(types), dice.pick(types)];
    const discriminator = {
      property: dice.pick(['kind', 'tag', 'tag', 'tag']),
      subTypes: classes.map((value, at) => ({ value, name: `t${at}` })),
    };
    const typeFunction = dice.pick([
      undefined,
      () => first,
      () => first,
      (help?: { object?: { b?: unknown } }) => (help!.object?.b ? first : second),
    ]);
    Type(
      typeFunction,
      dice.oneIn(2) ? { discriminator, keepDiscriminatorProperty: dice.oneIn(2) } : {},
    )(prototype, property);
  }
  for (const transform of dice.oneIn(3) ? dice.several(2, () => transformOf(dice, calls)) : [])
    Transform(transform, dice.some(5, RESTRICTIONS))(prototype, property);
}

/** Classes that extend and refer to each other. Their transforms log to `calls`. */
export function randomClasses(dice: Dice, calls: string[]): Class[] {
  const classes: Class[] = [];
  for (const name of ['First', 'Second', 'Third']) {
    const defaults = dice.some(4, { a: [0, 'preset'], c: [undefined, null, 7] });
    const Parent = classes.length > 0 && dice.oneIn(2) ? dice.pick(classes) : (class {} as Class);
    class Random extends Parent {
      constructor() {
        super();
        Object.assign(this, defaults);
      }
      get computed() {
        return typeof this.a;
      }
      method() {
        return [typeof this.b];
      }
    }
    classes.push(Object.defineProperty(Random, 'name', { value: name }));
  }
  for (const target of classes) {
    if (dice.oneIn(8)) Exclude()(target);
    if (dice.oneIn(8)) Expose()(target);
    for (const property of [...PROPERTIES, 'computed', 'method'])
      if (!dice.oneIn(3)) decorateProperty(dice, target, property, classes, calls);
  }
  return classes;
}

export function randomOptions(dice: Dice, classes: Class[]): ClassTransformOptions | undefined {
  if (dice.oneIn(4)) return undefined;
  return dice.some(5, {
    strategy: ['excludeAll', 'exposeAll'],
    excludeExtraneousValues: [true],
    groups: [['g'], ['h', 'other'], []],
    version: [0, 1, 2, 2.5],
    excludePrefixes: [['_'], ['a', 'x'], []],
    ignoreDecorators: [true],
    targetMaps: [
      [],
      classes.map((target) => ({ target, properties: { a: classes[0], x: Number } })),
    ],
    enableCircularCheck: [true],
    enableImplicitConversion: [true],
    exposeDefaultValues: [true],
    exposeUnsetFields: [false, undefined],
  });
}

const SCALARS = [
  undefined,
  null,
  '',
  'text',
  '12',
  'false',
  '2031-05-06',
  't0',
  't1',
  0,
  1.5,
  NaN,
  true,
  false,
];

export interface ValueStyle {
  readonly classes: Class[];
  /** One in so many objects is an instance. */
  readonly instanceRarity: number;
  readonly hasCycles: boolean;
  readonly keys: readonly string[];
}

export function randomObject(
  dice: Dice,
  style: ValueStyle,
  depth: number,
  ancestors: object[] = [],
): object {
  const object: Record<string, unknown> = dice.oneIn(style.instanceRarity)
    ? new (dice.pick(style.classes))()
    : {};
  for (const key of dice.several(5, () => dice.pick(style.keys))) {
    if (!(key in object) || Object.hasOwn(object, key) || key === 'toString')
      object[key] = randomValue(dice, style, depth - 1, [...ancestors, object]);
  }
  if (object.constructor === Object && !dice.oneIn(3))
    object[dice.pick(['kind', 'tag', 'tag', 'tag'])] = dice.pick(['t0', 't1', 't2', 'other']);
  return object;
}

function randomValue(dice: Dice, style: ValueStyle, depth: number, ancestors: object[]): unknown {
  const inner = () => randomValue(dice, style, depth - 1, ancestors);
  const object = () => randomObject(dice, style, depth, ancestors);
  if (style.hasCycles && dice.oneIn(8)) return dice.pick(ancestors);
  if (depth <= 0 || dice.oneIn(3)) return dice.pick(SCALARS);
  return dice.pick<() => unknown>([
    object,
    object,
    object,
    () => dice.several(2, object),
    () => dice.several(2, inner),
    () => new Set(dice.several(2, inner)),
    () => new Map(dice.several(2, () => [dice.pick(style.keys), inner()])),
    () => new Date(dice.below(1e9)),
    () => Buffer.of(dice.below(9)),
  ])();
}
