// What the other packages build on. None of it is public.
export { mapInto } from './api/map-into.ts';
export type { Message } from './issues/messages.ts';
export type { Unchecked, ValueConverter } from './model/call-options.ts';
export { modelOfClass, modelOfInstance, prototypeChain } from './model/class-models.ts';
export {
  declarationsOf,
  declare,
  type DeclaredOptions,
  type FieldDeclaration,
  type PrivateAccess,
} from './model/declarations.ts';
export { toFieldOptions } from './model/declared-options.ts';
export type { FieldValue, FinalResult, Fits } from './model/field-options.ts';
export { allFields, type Field, readProperty } from './model/fields.ts';
export {
  FLAG,
  FUNCTION,
  isFunction,
  type OptionKind,
  optionMistakes,
  TEXT,
  TEXTS,
  ANYTHING,
} from './model/option-kinds.ts';
export { RULE, type RuleDefinition, type RuleFinding } from './model/rule.ts';
export { formatPath, parsePath, type Path } from './paths/path.ts';
export { readPath } from './paths/read-path.ts';
export { writePath } from './paths/write-path.ts';
export { isFreeForData } from './runtime/unknown-keys.ts';
export type { JsonSchema } from './schema/json-schema.ts';
export { dropCachedPlans, sharedBetweenCopies, untilPlansDrop } from './shared-state.ts';
export { kindOf } from './values/kind-of.ts';
export { type Data, isObject, isPlainObject, isRecord } from './values/records.ts';
export { remember } from './values/remember.ts';
export { callbackName } from './plan/callback-name.ts';
export { guard, isStackOverflow, isThenable, stackOverflow } from './runtime/callbacks.ts';
export { cycleIssue, fail, invalidType } from './runtime/failures.ts';
export { defineType, type TypeContext, type ValueTypeDefinition } from './types/type.ts';
export { defineKey, isBlank, isInheritedName, isIterable, readKey } from './values/records.ts';
export { LIMIT, oneOfTexts } from './model/option-kinds.ts';
export { declareRelation, type RelationName } from './relations/declare-relation.ts';
export { type DeclaredField, FIELD, type PlainFieldOptions } from './model/field-options.ts';
export { addForeignTypes } from './types/foreign.ts';
export { shallowCopy } from './values/shallow-copy.ts';
export { type Code, code, member, Scope } from './engines/codegen/code.ts';
export { canGenerateCode, evaluate } from './engines/codegen/evaluate.ts';
export { nestedConverter } from './api/nested-converter.ts';
export { planningMistakes } from './inspect/planning-mistakes.ts';
export { didYouMean, nearest } from './issues/nearest.ts';
export { optionsWithoutClass } from './mappings/base-model.ts';
export { buildMapping } from './mappings/build-mapping.ts';
export type { EveryField } from './mappings/mapping-options.ts';
export { wholeObjectType } from './mappings/whole-object.ts';
export { FIELD_OPTIONS, fieldMistakes } from './model/checks.ts';
export type { Transformer } from './model/field-options.ts';
export { standaloneFields } from './model/fields.ts';
export { ENTERING } from './model/hooks.ts';
export type { ModelDefinition } from './model/model-definition.ts';
export { CONVENTIONS } from './model/naming.ts';
export { NUMBER } from './model/option-kinds.ts';
export { definitionOfRule } from './model/rule.ts';
export type { StepName } from './plan/callback-name.ts';
export {
  asCallback,
  keysReadBy,
  makerOf,
  reverserStep,
  transformerStep,
} from './plan/callback-steps.ts';
export { hookOf } from './plan/hook-stages.ts';
export type { Converter, Direction, StepFunction } from './plan/nodes.ts';
export { type Call, deriveCall, type Enclosing } from './runtime/call.ts';
export { failureFrom } from './runtime/callbacks.ts';
export { construct } from './runtime/construct.ts';
export { under } from './runtime/failures.ts';
export { andThen, Halt } from './runtime/halt.ts';
export { convertEach } from './runtime/items.ts';
export { followLazy, modelOfType, nameOfType, resolveType } from './types/resolve-type.ts';
export { definitionOfType } from './types/type.ts';
export { recordFrom, writeKey } from './values/records.ts';
export { applyNaming } from './model/naming.ts';
export { deepCopy } from './copy/deep-copy.ts';
export { fieldsFor } from './model/fields.ts';
export { DEFAULT_SOURCE, type FieldDefinition } from './model/model-definition.ts';
export { typeOfField } from './plan/field-type.ts';
export { isSelected } from './plan/select-fields.ts';
export { variantOf } from './plan/variant.ts';
export { groupsOn } from './plan/select-fields.ts';
export { readDate } from './types/date.ts';
export { readNumber } from './types/number.ts';
export { beginCall } from './api/begin-call.ts';
export { readerOf } from './api/record-reader.ts';
export { routesFor } from './api/routes.ts';
export { runAsync } from './api/run-async.ts';
export { lastingOptions } from './runtime/call.ts';
export { errorOf } from './runtime/outcome.ts';
export { sourcePathsOf } from './model/fields.ts';
export { flattenedModel } from './plan/field-type.ts';
export { gatheredTypes } from './plan/gather.ts';
export { pathsOfField } from './plan/model-paths.ts';
export { selectFields } from './plan/select-fields.ts';
export type { Variant } from './plan/variant.ts';
export { inert } from './values/inert.ts';
