import type { ModelOptions } from '../contracts/model-options.ts';
import type { Constructor, FieldDeclaration, ModelDefinition } from '../contracts/model.ts';
import { definitionOfType } from '../contracts/type-definition.ts';
import { DefinitionError } from '../issues/errors.ts';
import { TEXTS } from '../issues/option-kinds.ts';
import { nameOfClass } from '../model/class-models.ts';
import { type Declarations, declare } from '../model/declarations.ts';
import { untilPlansDrop } from '../shared-state.ts';
import { modelOfType } from '../types/resolve-type.ts';
import type { Data } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { initialiserFor } from './first-values.ts';

/** What a derived class takes from one of its bases. */
export interface Part {
  readonly base: ModelDefinition;
  readonly fields: readonly FieldDeclaration[];
  readonly options: ModelOptions;
  readonly mistakes: readonly string[];
  /** Whether it keeps the first value of a property. */
  readonly initialises: (property: string) => boolean;
}

export type Deriving = (bases: readonly ModelDefinition[]) => {
  readonly parts: readonly Part[];
  readonly declarations: Declarations;
};

interface MetadataReflect {
  hasMetadata?(key: string, target: object, property: string): boolean;
  defineMetadata?(key: string, value: unknown, target: object, property: string): void;
}

/** By the bases, and then by what was asked for. */
interface Made {
  readonly classes: Map<string, Constructor>;
  readonly byNextBase: WeakMap<object, Made>;
}

const newMade = (): Made => ({ classes: new Map(), byNextBase: new WeakMap() });
const made = /* @__PURE__ */ newMade();

/** Their types are spelled out, but `inferTypes` demands metadata for every field, and is for the subclasses. */
export function declareUntyped(prototype: object, { fields, options }: Declarations): void {
  if (!options.some(({ inferTypes }) => inferTypes)) return;
  const reflect = Reflect as MetadataReflect;
  for (const { property } of fields) {
    if (!reflect.hasMetadata?.('design:type', prototype, property))
      reflect.defineMetadata?.('design:type', Object, prototype, property);
  }
}

function nameOf(type: unknown): string {
  return typeof type === 'function'
    ? nameOfClass(type)
    : ((definitionOfType(type) as { name?: string })?.name ?? '');
}

function createClass(
  call: string,
  prefix: string,
  types: readonly unknown[],
  derivation: Deriving,
): Constructor {
  const derive = untilPlansDrop(() => {
    const bases = types.map((type) => {
      const base = modelOfType(type);
      if (!base)
        throw new DefinitionError([`${call}: ${nameOf(type) || 'its argument'} is not a model`]);
      return base;
    });
    const { parts, declarations } = derivation(bases);
    declareUntyped(Derived.prototype, declarations);
    return { bases, parts, declarations };
  });
  let initialise: ((instance: Data) => void) | undefined = (instance) => {
    initialise = initialiserFor(derive().parts);
    initialise?.(instance);
  };
  // oxlint-disable-next-line typescript/no-extraneous-class -- its fields are declared below
  class Derived {
    constructor() {
      initialise?.(this as Data);
    }
  }
  Object.defineProperty(Derived, 'name', { value: prefix + types.map(nameOf).join('And') });
  declare(Derived.prototype).derive = derive;
  return Derived as Constructor;
}

/** The same arguments give the same class, so that a lazy reference such as `() => partialOf(Node)` ends. */
export function derivedClass(
  call: string,
  prefix: string,
  types: readonly unknown[],
  keys: readonly string[],
  derivation: Deriving,
): never {
  if (!types.every((type) => Object(type) === type))
    throw new DefinitionError([`${call} needs a class or a mapping that is defined already`]);
  if (!TEXTS[1](keys as never))
    throw new DefinitionError([`${call} needs an array of field names`]);
  const { classes } = types.reduce<Made>(
    ({ byNextBase }, type) => remember(byNextBase, type as object, newMade),
    made,
  );
  const request = JSON.stringify([call, [...keys].sort()]);
  return remember(classes, request, () => createClass(call, prefix, types, derivation)) as never;
}
