import type { Side, Variant } from '../contracts/call.ts';
import type { PlainFieldOptions } from '../contracts/field-options.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { TypeDescription } from '../contracts/type-description.ts';
import { allFields } from '../model/fields.ts';
import { groupsOn } from '../model/restrictions.ts';

/** The options that each call chooses anew. The schema holds whatever they are. */
export type Undecided = Readonly<Record<'groups' | 'version' | 'omitNull', boolean>>;

export interface DocumentedField {
  readonly field: Field;
  /** That of the value in the data. Undefined if the model does not say. */
  readonly type: unknown;
  readonly schema: JsonSchema;
  readonly isNullable: boolean;
  readonly isRequired: boolean;
  /** False where the model itself lets the value be absent, as by a default or a restriction. */
  readonly canBeRequired: boolean;
}

export interface FieldEdit extends Pick<DocumentedField, 'schema' | 'isRequired'> {
  readonly notes: Pick<PlainFieldOptions, 'description' | 'examples' | 'deprecated'>;
}

/**
 * For the schemas in the document of an API, which stand for many calls and have other sources beside
 * the model. Outputs are left open there, so that they can be extended and can stand for a subclass.
 */
export interface Documenting {
  readonly undecided: Undecided;
  readonly isHidden: (field: Field, model: ModelDefinition) => boolean;
  /** Is asked only about the fields that a call may map. */
  readonly editField: (field: DocumentedField, model: ModelDefinition) => FieldEdit;
  readonly editType: (schema: JsonSchema, type: TypeDescription, given: unknown) => JsonSchema;
}

/** The variant that maps each field of `model` which some call may. */
export function widestVariant(
  model: ModelDefinition,
  side: Side,
  variant: Variant,
  undecided: Undecided | undefined,
): Variant {
  if (!undecided?.groups) return variant;
  const groups = allFields(model).flatMap(({ options }) => groupsOn(side, options) ?? []);
  return { ...variant, groups };
}

/** Whether only some of the calls map a field. */
export function isMappedAtTimes(
  { options }: Field,
  side: Side,
  undecided: Undecided | undefined,
): boolean {
  if (undecided?.groups && groupsOn(side, options)) return true;
  return !!undecided?.version && (options.since ?? options.until) !== undefined;
}
