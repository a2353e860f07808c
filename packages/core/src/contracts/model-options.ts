import type { Naming } from '../paths/naming.ts';
import type { Unchecked, UnknownKeys } from './call-options.ts';
import type { Rule } from './rule.ts';

/** What holds for a whole model. Subclasses inherit these. */
export interface ModelOptions<Instance = unknown> {
  /** How property names are spelled in the source. */
  readonly naming?: Naming | undefined;
  /** `'drop'` by default. `'keep'` gives up the allow-list, in both directions. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** The default for the fields' `required`. */
  readonly required?: boolean | undefined;
  /** The default for the fields' `strict`. */
  readonly strict?: boolean | undefined;
  /** The default for the fields' `absent`. */
  readonly absent?: readonly (string | number | boolean | null)[] | undefined;
  /** The default for the fields' `bail`. */
  readonly bail?: boolean | undefined;
  /** For schemas. */
  readonly description?: string | undefined;
  /** Finds source keys in any case. */
  readonly ignoreCase?: boolean | undefined;
  /** Takes missing types from `emitDecoratorMetadata`, through reflect-metadata. */
  readonly inferTypes?: boolean | undefined;
  /** Builds the instance from the mapped values, for a constructor with arguments. */
  readonly create?: ((values: Unchecked) => Instance | PromiseLike<Instance>) | undefined;
  /** Rules across fields. They get the instance, once all of its fields are valid. */
  readonly rules?: readonly Rule[] | undefined;
}
