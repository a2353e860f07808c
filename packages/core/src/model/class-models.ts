import type { Constructor, ModelDefinition } from '../contracts/model.ts';
import { DefinitionError } from '../issues/errors.ts';
import { untilPlansDrop } from '../shared-state.ts';
import { isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { adoption } from './adoption.ts';
import { buildModel } from './build-model.ts';
import { type Declarations, declarationsAt } from './declarations.ts';
import { mappedBy } from './origins.ts';

/** Stands for the model of a class that several mappings have as their target. */
const AMBIGUOUS = Symbol('ambiguous');

type Found = ModelDefinition | typeof AMBIGUOUS | null;

const byPrototype = untilPlansDrop(() => new WeakMap<object, Found>());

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

function findModel(prototype: object): Found {
  const chain = prototypeChain(prototype).reverse();
  const lineage = chain.flatMap(declarationsAt);
  const target = prototype.constructor as Constructor;
  const { adopter } = adoption;
  const derived = lineage[0]?.derive?.() ?? (chain[0] && adopter?.derive(chain[0]));
  if (derived ?? lineage.some(isDecorated)) {
    const hookHolders = [prototype, ...(derived?.bases.flatMap((base) => base.hookHolders) ?? [])];
    const own = derived ? [derived.declarations, ...lineage] : lineage;
    const build = (all: readonly Declarations[]): ModelDefinition => ({
      ...buildModel(nameOfClass(target), target, all, hookHolders),
      ...(derived && { derivedFrom: derived.bases }),
    });
    const model = build(own);
    const adopted = adopter?.complete(model);
    return adopted ? build([...own, adopted]) : model;
  }
  const [mapping, rival] = lineage.at(-1)?.mappings ?? [];
  return rival ? AMBIGUOUS : (mapping ?? null);
}

function foundAt(prototype: unknown): Found {
  return isObject(prototype)
    ? remember(byPrototype(), prototype, () => findModel(prototype))
    : null;
}

function modelOfPrototype(prototype: unknown): ModelDefinition | undefined {
  const found = foundAt(prototype);
  if (found !== AMBIGUOUS) return found ?? undefined;
  throw new DefinitionError([
    `${nameOfClass((prototype as object).constructor)}: several mappings have it as their target; pass the one to use as the type, or in the \`as\` option`,
  ]);
}

/** Like `modelOfClass`, for where having no single model is no mistake. */
export function loneModelAt(prototype: unknown): ModelDefinition | undefined {
  const found = foundAt(prototype);
  return found === AMBIGUOUS ? undefined : (found ?? undefined);
}

/** The model whose restrictions go with a value: that of its class, or the mapping that gave it. */
export function ownModelOf(value: object): ModelDefinition | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  const ofClass = prototype === Object.prototype ? undefined : loneModelAt(prototype);
  return ofClass && !ofClass.mapping ? ofClass : (mappedBy.get(value) ?? ofClass);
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
