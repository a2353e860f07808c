import type * as original from 'class-validator';
import type { Dice } from '../class-transformer/random-cases.ts';

export type Library = typeof original;
export type Class = new () => Record<string, unknown>;

/** `7` comes first whatever its place, as in any object. */
export const KEYS = ['a', 'b', 'c', 'd', '7', 'odd "key"'];
export const GROUPS = [['x'], ['y'], ['x', 'y'], []];

/** Every call of users' code, in order. */
export const calls: string[] = [];

function brief(value: unknown) {
  return typeof value === 'object' && value ? `a ${value.constructor?.name}` : String(value);
}

function note(name: string, value: unknown, parameters?: original.ValidationArguments) {
  const { object, value: whole, ...rest } = parameters ?? {};
  calls.push(`${name} ${[value, object, whole].map(brief).join()} ${JSON.stringify(rest)}`);
}

async function after<T>(ticks: number, value: T) {
  for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
  return value;
}

/** Only truthiness counts. */
const verdictOf = (value: unknown) => [true, false, 1, '', {}][brief(value).length % 5] as boolean;

function randomAnswer(dice: Dice, name: string) {
  const ticks = dice.below(4);
  const answer = dice.pick([
    verdictOf,
    verdictOf,
    (value) => after(ticks, verdictOf(value)),
    (value) => (typeof value === 'string' ? after(ticks, verdictOf(value)) : verdictOf(value)),
  ]);
  return (value, parameters) => (note(name, value, parameters), answer(value));
}

function randomCondition(dice: Dice, name: string) {
  const key = dice.pick(KEYS);
  return (object, value) => (note(name, value), verdictOf(object[key]));
}

function randomRuleOptions(dice: Dice): original.ValidationOptions | undefined {
  if (dice.oneIn(3)) return undefined;
  return dice.some(4, {
    each: [true, true, false],
    groups: GROUPS,
    always: [true, false],
    context: [{ code: 1 }, { code: 2, hint: 'h' }],
    validateIf: [randomCondition(dice, 'validateIf')],
    message: [
      '$property of $target is $value, not $constraint1 or $constraint2',
      '$value$value $constraint10',
      '',
      5,
      (parameters) => (note('message', undefined, parameters), 'made for $property: $value'),
      () => '',
    ],
  });
}

function randomConstraintClass(dice: Dice, library: Library, name: string) {
  const validate = randomAnswer(dice, name);
  class Silent {
    validate = validate;
  }
  class Worded extends Silent {
    defaultMessage(parameters) {
      note(`${name} message`, this.constructor.name, parameters);
      return '$property fails $constraint1';
    }
  }
  const constraint = dice.pick([Silent, Worded, Worded]);
  // Without the decorator a class is never run, and with two it runs twice.
  for (let count = dice.pick([0, 1, 1, 1, 1, 2]); count > 0; count--)
    library.ValidatorConstraint(dice.some(2, { name: [name, 'isInt'], async: [true] }))(constraint);
  return constraint;
}

function randomDecorator(dice: Dice, library: Library): PropertyDecorator {
  const options = randomRuleOptions(dice);
  const name = `rule${dice.below(3)}`;
  const nested = () => library.ValidateNested(options);
  const ownFunction = () => (target, propertyName) =>
    library.registerDecorator({
      target: target.constructor,
      propertyName,
      options,
      validator: { validate, ...wording },
      ...settings,
    });
  const validate = randomAnswer(dice, name);
  const wording: object = dice.some(2, { defaultMessage: [() => '$property, $constraint1'] });
  const settings: object = dice.some(2, {
    name: [name, 'isString', 'min'],
    async: [true],
    constraints: [[['p', 'q']], ['$value', 2], [Symbol('s')]],
  });
  return dice.pick<() => PropertyDecorator>([
    () => library.IsString(options),
    () => library.IsInt(options),
    () => library.Min(2, options),
    () => library.Length(2, 4, { ...options, message: options?.message || 'not $constraint2' }),
    () => library.IsIn(['ab', 3], options),
    () => library.IsEmail(undefined, options),
    () => library.Matches(/^a/, options),
    () => library.ArrayMinSize(2, options),
    () => library.IsDefined(options),
    () => library.IsOptional(options),
    () => library.IsOptional(options),
    () => library.Allow(options),
    () => library.ValidateIf(randomCondition(dice, 'ValidateIf'), options),
    () => library.ValidatePromise(options),
    () => library.ValidatePromise(),
    () => library.Validate(randomConstraintClass(dice, library, name), ['k'], options),
    () => library.Validate(randomConstraintClass(dice, library, name), options),
    ownFunction,
    nested,
    nested,
    () => library.ValidateNested(),
    () => library.ValidateNested(),
  ])();
}

export function decorateAtRandom(dice: Dice, library: Library, type: Class, most = 9) {
  dice.several(most, () => {
    const key = dice.pick(KEYS);
    do randomDecorator(dice, library)(type.prototype, key);
    while (dice.oneIn(2));
  });
}

/** Parents are not always decorated before their children. */
export function randomClasses(dice: Dice, library: Library): Class[] {
  const classes: Class[] = [];
  for (const name of ['A', 'B', 'C']) {
    const Parent = classes.length > 0 && dice.oneIn(2) ? dice.pick(classes) : class {};
    classes.push({ [name]: class extends (Parent as Class) {} }[name]!);
  }
  for (const type of dice.oneIn(3) ? [...classes].reverse() : classes)
    decorateAtRandom(dice, library, type, 5);
  return classes;
}

/** Leaves the shared storage no larger than it was, since the original scans all of it. */
export function forget(library: Library, classes: readonly unknown[]) {
  const { validationMetadatas } = library.getMetadataStorage() as never as {
    validationMetadatas: Map<unknown, unknown>;
  };
  for (const type of classes) validationMetadatas.delete(type);
}

export const SCALARS = [undefined, null, '', 'ab', 'x', 'a@b.co', '$& $target', 0, 3, 1.5, true];

function randomValue(dice: Dice, classes: Class[], depth: number): unknown {
  if (depth === 0 || dice.oneIn(2)) return dice.pick(SCALARS);
  const inner = () => randomValue(dice, classes, depth - 1);
  const instance = () => randomInstance(dice, classes, depth - 1);
  return dice.pick<() => unknown>([
    instance,
    instance,
    () => dice.several(3, inner),
    () => dice.several(2, instance),
    () => Object.assign([], { 1: inner() }),
    () => new Set(dice.several(3, inner)),
    () => new Map(dice.several(2, () => [dice.pick(['k', 5]), inner()])),
    () => after(dice.below(3), inner()),
    () => Promise.resolve(instance()),
    () => ({ a: inner() }),
    () => new Date(0),
  ])();
}

export function randomInstance(dice: Dice, classes: Class[], depth = 3) {
  const instance = new (dice.pick(classes))();
  for (const key of [...KEYS, dice.pick(['extra', 'toString', 'hasOwnProperty'])])
    if (!dice.oneIn(3)) instance[key] = randomValue(dice, classes, depth);
  return instance;
}

export function randomOptions(dice: Dice): original.ValidatorOptions | undefined {
  if (dice.oneIn(6)) return undefined;
  return dice.some(4, {
    whitelist: [true],
    forbidNonWhitelisted: [true],
    forbidUnknownValues: [false, false, true],
    groups: GROUPS,
    always: [true],
    strictGroups: [true],
    skipMissingProperties: [true, 1],
    skipNullProperties: [true],
    skipUndefinedProperties: [true],
    stopAtFirstError: [true],
    dismissDefaultMessages: [true],
    validationError: [{ target: false }, { value: false }, { target: true, value: 1 }],
  });
}
