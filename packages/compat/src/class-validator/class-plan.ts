import type { ValidatorConstraintInterface } from 'class-validator';
import { isKnownKind, type Library, unreadable } from './library.ts';
import { type Constraint, type Declaration, KINDS } from './metadata.ts';

/** One constraint of a rule. */
export interface Check {
  readonly declaration: Declaration;
  /** Its key in an error's `constraints`. */
  readonly key: string;
  readonly isAsync: boolean;
  /** Has the `instance`, which for a user's class comes from the container each time. */
  readonly holder: { readonly instance: ValidatorConstraintInterface };
  readonly targetName: string;
  readonly property: string;
}

export interface Rule {
  readonly declaration: Declaration;
  readonly checks: readonly Check[];
}

/** A `context` option, and the key of the failure that it goes with. */
export type Context = readonly [key: string, context: object];

export interface PropertyPlan {
  readonly name: string;
  readonly awaitsValue: boolean;
  readonly conditions: readonly Declaration[];
  /** `IsDefined`, which runs before the options that skip missing values apply. */
  readonly definedRules: readonly Rule[];
  readonly definedContexts: readonly Context[];
  readonly rules: readonly Rule[];
  readonly nested: readonly Declaration[];
  readonly contexts: readonly Context[];
  /** Those for the items of a nested collection. */
  readonly itemContexts: readonly Context[];
}

export interface ClassPlan {
  readonly name: string;
  readonly declarations: readonly Declaration[];
  readonly properties: readonly PropertyPlan[];
  /** The keys that `whitelist` leaves. */
  readonly allowedKeys: ReadonlySet<string>;
}

/** class-validator looks keys up in a plain object, where these seem to have rules. Nest's pipe relies on `constructor`. */
const ALWAYS_ALLOWED = [
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__',
];

function planProperty(
  name: string,
  declarations: readonly Declaration[],
  targetName: string,
  library: Library,
): PropertyPlan {
  const ofKind = (kind: string): Declaration[] => declarations.filter(({ type }) => type === kind);
  const constraintsOf = ({ constraintCls }: Declaration): readonly Constraint[] =>
    library.storage().constraintMetadatas.get(constraintCls) ?? [];
  const ruleOf = (declaration: Declaration): Rule => ({
    declaration,
    checks: constraintsOf(declaration).map((constraint) => ({
      declaration,
      key: constraint.name || declaration.type,
      isAsync: !!constraint.async,
      holder: library.isWrapper(constraint) ? { instance: new constraint.target() } : constraint,
      targetName,
      property: name,
    })),
  });
  const keyOf = (each: Declaration): string =>
    (each.type === KINDS.rule && constraintsOf(each)[0]?.name) || each.type;
  const contextsOf = (some: readonly Declaration[]): Context[] =>
    some.flatMap((each) => (each.context ? [[keyOf(each), each.context]] : []));

  const [defined, rules, nested] = [
    ofKind(KINDS.defined),
    ofKind(KINDS.rule),
    ofKind(KINDS.nested),
  ];
  return {
    name,
    awaitsValue: ofKind(KINDS.promise).length > 0,
    conditions: ofKind(KINDS.condition),
    definedRules: defined.map(ruleOf),
    definedContexts: contextsOf(defined),
    rules: rules.map(ruleOf),
    nested,
    contexts: contextsOf(
      declarations.filter(({ type }) => type !== KINDS.defined && type !== KINDS.allowed),
    ),
    itemContexts: contextsOf(nested),
  };
}

export function planClass(
  name: string,
  declarations: readonly Declaration[],
  library: Library,
): ClassPlan {
  // An object, since class-validator goes in the order of its keys: numbers first, and no symbols.
  const byProperty = Object.create(null) as Record<string, Declaration[]>;
  for (const each of declarations) {
    if (!isKnownKind(each.type))
      throw unreadable(`${name}.${each.propertyName} has a rule of the kind "${each.type}"`);
    (byProperty[each.propertyName] ??= []).push(each);
  }
  return {
    name,
    declarations,
    properties: Object.entries(byProperty).map(([key, own]) =>
      planProperty(key, own, name, library),
    ),
    allowedKeys: new Set([...Object.keys(byProperty), ...ALWAYS_ALLOWED]),
  };
}
