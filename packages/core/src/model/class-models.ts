import { DefinitionError } from '../issues/errors.ts';
import { untilPlansDrop } from '../shared-state.ts';
import { isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { type Declarations, declarationsAt } from './declarations.ts';
import { buildModel, type Constructor, type ModelDefinition } from './model-definition.ts';

const byPrototype = untilPlansDrop(() => new WeakMap<object, ModelDefinition | null>());

/** A prototype and its ancestors, nearest first, without `Object.prototype`. */
export function prototypeChain(prototype: object | null): object[] {
  const parent = prototype && (Object.getPrototypeOf(prototype) as object | null);
  return parent ? [prototype, ...prototypeChain(parent)] : [];
}

export function nameOfClass(target: object): string {
  const { name } = target as { name?: unknown };
  return typeof name === 'string' && name ? name : '(anonymous class)';
}

function isDecorated({ fields, options, mistakes }: Declarations): boolean {
  return fields.length + options.length + mistakes.length > 0;
}

function findModel(prototype: object): ModelDefinition | null {
  const lineage = prototypeChain(prototype).reverse().flatMap(declarationsAt);
  const target = prototype.constructor as Constructor;
  if (lineage.some(isDecorated)) {
    return buildModel(nameOfClass(target), target, lineage, [prototype]);
  }
  const [mapping, rival] = lineage.at(-1)?.mappings ?? [];
  if (!rival) return mapping ?? null;
  throw new DefinitionError([
    `${nameOfClass(target)}: several mappings have it as their target; pass the one to use as the type, or in the \`as\` option`,
  ]);
}

function modelOfPrototype(prototype: unknown): ModelDefinition | undefined {
  if (!isObject(prototype)) return undefined;
  return remember(byPrototype(), prototype, () => findModel(prototype)) ?? undefined;
}

/** The model of a class: its decorators, or else the one mapping that has it as its target. */
export function modelOfClass(candidate: unknown): ModelDefinition | undefined {
  if (typeof candidate !== 'function') return undefined;
  const model = modelOfPrototype(candidate.prototype);
  // A mapping for the parent class would build the parent.
  return model?.target?.prototype === candidate.prototype ? model : undefined;
}

export function modelOfInstance(value: unknown): ModelDefinition | undefined {
  return isObject(value) ? modelOfPrototype(Object.getPrototypeOf(value)) : undefined;
}
