import { intersectionOf, partialOf, pickOf, type Rule } from '@mapwright/core';
import {
  declarationsAt,
  declarationsOf,
  declareUntyped,
  type Derived,
  emptyDeclarations,
  LEFT_OUT,
  takingArguments,
} from '@mapwright/core/declaring';
import { allFields, modelOfClass } from '@mapwright/core/describing';
import { prototypeChain, remember } from '@mapwright/core/values';
import type { Class } from '../class-transformer/key-rules.ts';
import { asClass } from '../class-transformer/slots.ts';
import { KINDS } from '../class-validator/metadata.ts';
import {
  decoratedProperties,
  documentedAt,
  hasOwnDecorator,
  knownProperties,
  transformedProperties,
  validatorDeclarations,
} from './old-metadata.ts';
import { canConstruct, type MappedType, probeMappedType } from './probe-mapped-type.ts';
import { ownerOfRule } from './property-rules.ts';

const probed = new WeakMap<object, MappedType | null>();

function mappedTypeAt(prototype: object): MappedType | null {
  return remember(probed, prototype, () => {
    const target = asClass(prototype.constructor);
    return (target?.prototype === prototype && probeMappedType(target)) || null;
  });
}

/** The class that `partialOf` and its kin make of the same models. */
function equivalentOf(mapped: MappedType, [first, ...others]: readonly Class[]): Class {
  if (mapped.isPartial) return partialOf(first!);
  if (others.length > 0) return others.reduce((sofar, base) => intersectionOf(sofar, base), first!);
  const fields = allFields(modelOfClass(first)!).filter(
    ({ options }) => options.groups !== LEFT_OUT,
  );
  const all = [...new Set(fields.map(({ key }) => key))];
  return pickOf(first!, (mapped.bases.length > 1 ? all : mapped.keeps(all)) as never[]);
}

const UNSEEN =
  "it is made by one of Nest's mapped types, from a class that cannot be constructed without arguments; for a model, use partialOf, pickOf, omitOf or intersectionOf";

/** Whether a model that cannot be constructed has all the properties that Nest has copied from the unseen base. */
function mayHideModel(prototype: object, { bases }: MappedType): boolean {
  const seen = new Set(bases.flatMap((base) => [...knownProperties(base)]));
  const copied = [...knownProperties(prototype.constructor as Class)].filter(
    (key) => !seen.has(key),
  );
  return takingArguments.some((reference) => {
    const model = asClass(reference.deref()?.constructor);
    const known = model && knownProperties(model);
    return !!known && copied.every((key) => known.has(key)) && !canConstruct(model);
  });
}

/** The fields of a class that one of Nest's mapped types has made from a model. Those of its old bases are in the old metadata. */
export function deriveMappedType(prototype: object): Derived | undefined {
  const mapped = mappedTypeAt(prototype);
  if (!mapped) return undefined;
  const models = mapped.bases.filter(modelOfClass);
  if (mapped.hasUnseenBase && (models.length > 0 || mayHideModel(prototype, mapped)))
    return { bases: [], declarations: { ...emptyDeclarations(), modelMistakes: [UNSEEN] } };
  if (models.length === 0) return undefined;
  const { bases, declarations } = declarationsOf(equivalentOf(mapped, models).prototype as object)!
    .derive!();
  declareUntyped(prototype, declarations);
  // Nest has copied the decorators behind these rules, and they must not run twice.
  const isCopied = (rule: Rule): boolean => models.includes(ownerOfRule(rule)!);
  const options = declarations.options.map((each) => ({
    ...each,
    rules: each.rules?.filter((rule) => !isCopied(rule)),
  }));
  return { bases, declarations: { ...declarations, options } };
}

/**
 * PartialType marks each property of the schema as optional, also one that the model keeps to itself.
 * Taking that mark for a declaration would let clients set it.
 */
export function isMarkOfPartialType(target: Class, property: string): boolean {
  const root = prototypeChain(target.prototype as object).at(-1)!;
  const mapped = mappedTypeAt(root);
  if (!mapped || transformedProperties(target).has(property)) return false;
  const isOnlyMarked = validatorDeclarations(target).every(
    ({ propertyName, type, target: owner }) =>
      propertyName !== property || (type === KINDS.condition && owner === root.constructor),
  );
  return (
    isOnlyMarked &&
    !mapped.bases.some((base) => !modelOfClass(base) && knownProperties(base).has(property))
  );
}

/**
 * The properties that a class has from the decorators of old classes. `@ApiProperty` counts in a class that has
 * nothing of Mapwright's, since response classes often have no other. In a model it only describes a field.
 */
export function oldProperties(target: Class): Set<string> {
  const documented = prototypeChain(target.prototype as object).flatMap((prototype) => {
    if (declarationsAt(prototype).length > 0) return [];
    const bases = mappedTypeAt(prototype)?.bases;
    return documentedAt(prototype).filter(
      (name) => bases?.some((base) => oldProperties(base).has(name)) ?? true,
    );
  });
  return new Set([...documented, ...decoratedProperties(target)]);
}

/** Whether a class has the property's decorators only as Nest's copies, on which its base has decided already. */
export function isOnlyCopied(target: Class, property: string): boolean {
  const chain = prototypeChain(target.prototype as object);
  const isOwn = ({ constructor }: object): boolean =>
    hasOwnDecorator(constructor as Class, property);
  return !!mappedTypeAt(chain.at(-1)!) && !chain.slice(0, -1).some(isOwn);
}

export function isMappedType(target: Class): boolean {
  return !!mappedTypeAt(target.prototype as object);
}
