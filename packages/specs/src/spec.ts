/** A function from the `functions` of the registry, where an expression could also stand. */
export type Computation = string | { readonly function: string };

/** A transformer or a rule: its name, its name with arguments, or an expression. */
export type StepSpec =
  | string
  | { readonly use: string; readonly [argument: string]: unknown }
  | { readonly expr: string; readonly [option: string]: unknown };

/** A name such as `"number"`, `[T]`, a model, or a form such as `{ "setOf": T }`. */
export type TypeSpec =
  | string
  | readonly TypeSpec[]
  | ModelSpec
  | { readonly [form: string]: unknown };

/** The options of `@MapField`, with names in place of code. */
export interface FieldSpec {
  readonly description?: string;
  readonly src?: string;
  readonly aliases?: readonly string[];
  readonly gather?: readonly string[];
  readonly value?: unknown;
  readonly expr?: Computation;
  readonly dest?: string;
  readonly to?: string;
  readonly type?: TypeSpec;
  readonly transformer?: StepSpec | readonly StepSpec[];
  readonly always?: boolean;
  readonly reverser?: StepSpec | readonly StepSpec[];
  readonly default?: unknown;
  readonly factory?: string;
  readonly required?: boolean;
  readonly nullable?: boolean;
  readonly strict?: boolean;
  readonly when?: Computation;
  readonly rules?: readonly StepSpec[];
  readonly source?: string;
  readonly only?: 'in' | 'out';
  readonly groups?:
    | readonly string[]
    | { readonly in?: readonly string[]; readonly out?: readonly string[] };
  readonly since?: number;
  readonly until?: number;
  readonly flatten?: boolean;
  readonly order?: number;
}

/** The options of `defineMapping`, with names in place of code. */
export interface ModelSpec {
  readonly name?: string;
  readonly description?: string;
  readonly fields?: Readonly<Record<string, FieldSpec | readonly FieldSpec[] | TypeSpec>>;
  readonly naming?: string;
  readonly unknownKeys?: 'drop' | 'reject' | 'keep';
  readonly required?: boolean;
  readonly strict?: boolean;
  readonly ignoreCase?: boolean;
  readonly rules?: readonly StepSpec[];
  readonly target?: string;
  readonly create?: string;
  readonly hooks?: { readonly [Hook in 'mapping' | 'mapped' | 'reversing' | 'reversed']?: string };
  readonly extends?: string;
  readonly pick?: readonly string[];
  readonly omit?: readonly string[];
  readonly from?: string;
  readonly convertKeys?: string;
  readonly ignore?: readonly string[];
  readonly everyField?: {
    readonly before?: FieldSpec['transformer'];
    readonly after?: FieldSpec['transformer'];
    readonly reverser?: FieldSpec['reverser'];
    readonly when?: Computation;
  };
  readonly expand?: Readonly<
    Record<
      string,
      {
        readonly aliases?: readonly string[];
        readonly set?: Readonly<Record<string, unknown>>;
        readonly compute?: Computation;
      }
    >
  >;
  readonly convert?: Computation;
  readonly reverser?: Computation;
}

/** A table that a spec carries itself. With aliases or options it is a `Dictionary`. */
export interface DictionarySpec {
  readonly entries: Readonly<Record<string, unknown>> | readonly (readonly unknown[])[];
  readonly ignoreCase?: boolean;
  readonly ignoreSpaces?: boolean;
  readonly maxDistance?: number;
}

/** A mapping as JSON. Every later version of Mapwright loads version 1. */
export interface MappingSpec extends ModelSpec {
  readonly $schema?: string;
  readonly version: 1;
  /** Models that types refer to by name. `"#"` is the spec's own model. */
  readonly models?: Readonly<Record<string, ModelSpec>>;
  readonly dictionaries?: Readonly<Record<string, DictionarySpec>>;
}

export const SPEC_VERSION = 1;
export const ROOT_MODEL = '#';
