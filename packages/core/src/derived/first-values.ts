import { DEFAULT_SOURCE, type ModelDefinition } from '../contracts/model.ts';
import { code, member, Scope } from '../engines/codegen/code.ts';
import { canGenerateCode, evaluate } from '../engines/codegen/evaluate.ts';
import { allFields, readProperty } from '../model/fields.ts';
import { type Data, isInheritedName, writeKey } from '../values/records.ts';
import type { Part } from './derived-class.ts';

type Initialise = (instance: Data) => void;

/** What makes an object with the base's first values, unless its class needs arguments. */
function blankMaker(base: ModelDefinition): (() => Data) | undefined {
  const { target, options } = base;
  const hasClass = target && !options.create && target.length === 0;
  const initialise = base.mapping?.initialiserOf(base, DEFAULT_SOURCE);
  if (!initialise) return hasClass ? () => new target() : undefined;
  return () => {
    const blank = hasClass ? new target() : {};
    initialise(blank);
    return blank;
  };
}

/** With the names in its code, V8 need not even build the base's instance. */
function compileCopy(
  base: ModelDefinition,
  makeBlank: () => Data,
  keys: readonly string[],
): Initialise {
  const scope = new Scope();
  const blank = base.mapping
    ? code`${scope.refer(makeBlank, 'blank')}()`
    : code`new ${scope.refer(base.target, 'Class', base.name)}()`;
  const copies = keys.map((key) => code`instance${member(key)} = blank${member(key)};`);
  const body = code`return (function initialise(instance) {\nconst blank = ${blank};\n${copies}\n});`;
  return evaluate(body, scope) as Initialise;
}

/** An initialiser may give another value each time, so the base is constructed for each instance. */
function initialiserOfPart({ base, initialises }: Part): Initialise | undefined {
  const fields = allFields(base);
  const makeBlank = blankMaker(base);
  if (!makeBlank || !fields.some(({ key }) => initialises(key))) return undefined;
  const trial = makeBlank();
  const hidden = fields.filter(({ access, hasGetter }) => access ?? hasGetter);
  const isStore = (key: string): boolean => hidden.some((field) => key === `_${field.key}`);
  // An arrow is a method of the base's instance.
  const keys = Object.keys(trial).filter(
    (key) =>
      trial[key] !== undefined &&
      typeof trial[key] !== 'function' &&
      initialises(key) &&
      !isStore(key),
  );
  const behindAccessors = hidden.filter(
    (field) =>
      !field.isComputed && initialises(field.key) && readProperty(field, trial) !== undefined,
  );
  if (keys.length + behindAccessors.length === 0) return undefined;
  if (behindAccessors.length === 0 && !keys.some(isInheritedName) && canGenerateCode())
    return compileCopy(base, makeBlank, keys);
  return (instance) => {
    const blank = makeBlank();
    for (const key of keys) writeKey(instance, key, blank[key]);
    for (const field of behindAccessors) writeKey(instance, field.key, readProperty(field, blank));
  };
}

/** Gives an instance of a derived class the first values that its bases have for the kept properties. */
export function initialiserFor(parts: readonly Part[]): Initialise | undefined {
  const steps = parts.flatMap((part) => initialiserOfPart(part) ?? []);
  if (steps.length < 2) return steps[0];
  return (instance) => {
    for (const step of steps) step(instance);
  };
}
