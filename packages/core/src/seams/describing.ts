// Reading types and models, without running or changing them.
export { plannedVariant } from '../api/routes.ts';
export type { Variant } from '../contracts/call.ts';
export { hookOf } from '../contracts/hooks.ts';
export type { Field, ModelDefinition } from '../contracts/model.ts';
export type { Relation } from '../contracts/relation.ts';
export { definitionOfRule } from '../contracts/rule.ts';
export type {
  ScalarForm,
  TypeDescription,
  UnionDescription,
} from '../contracts/type-description.ts';
export { describeModel, type FieldDescription } from '../describe/describe-model.ts';
export { describeType, modelsIn, typesIn } from '../describe/describe-type.ts';
export { optionsWithoutClass } from '../mappings/base-model.ts';
export { initialValues } from '../mappings/initial-values.ts';
export { modelOfClass, modelOfInstance } from '../model/class-models.ts';
export { allFields, readProperty, sourcePathsOf, standaloneFields } from '../model/fields.ts';
export { keyOfVariant, variantOf } from '../model/variant.ts';
export { orNull } from '../schema/combine-schemas.ts';
export type { DocumentedField, FieldEdit, Undecided } from '../schema/documenting.ts';
export { modelSchema } from '../schema/model-schema.ts';
export { convertKeywords as openApiKeywords } from '../schema/open-api.ts';
export {
  type SchemaContext,
  spellings as spellingsOfTag,
  typeSchema,
} from '../schema/type-schema.ts';
export { followLazy, modelOfType, nameOfType } from '../types/resolve-type.ts';
