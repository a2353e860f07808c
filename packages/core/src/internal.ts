// What the other packages build on. None of it is public.
export { findModels, isBinary } from './access/find-models.ts';
export { KEEPS_CLASSES } from './plan/untyped.ts';
export { groupsOn } from './model/restrictions.ts';
export { beginCall } from './api/begin-call.ts';
export { mapInto } from './api/map-into.ts';
export { nestedConverter } from './api/nested-converter.ts';
export { readerOf } from './api/record-reader.ts';
export { routesFor } from './api/routes.ts';
export { runAsync } from './api/run-async.ts';
export { deepCopy } from './copy/deep-copy.ts';
export { type Code, code, member, Scope } from './engines/codegen/code.ts';
export { canGenerateCode, evaluate } from './engines/codegen/evaluate.ts';
export { alignedLine, columnWidths } from './inspect/layout.ts';
export { planningMistakes } from './inspect/planning-mistakes.ts';
export { brand } from './issues/errors.ts';
export { issueAt } from './issues/issue.ts';
export type { Message } from './issues/messages.ts';
export { didYouMean, nearest } from './issues/nearest.ts';
export { optionsWithoutClass } from './mappings/base-model.ts';
export { initialiserOf } from './mappings/initialisers.ts';
export { buildMapping } from './mappings/build-mapping.ts';
export type { EveryField } from './contracts/mapping.ts';
export { wholeObjectType } from './mappings/whole-object.ts';
export { callMistakes } from './issues/call-mistakes.ts';
export type { Unchecked, ValueConverter } from './contracts/call-options.ts';
export { FIELD_OPTIONS, fieldMistakes } from './model/checks.ts';
export { modelOfClass, modelOfInstance, prototypeChain } from './model/class-models.ts';
export { declarationsOf, declare } from './model/declarations.ts';
export type { DeclaredOptions, FieldDeclaration, PrivateAccess } from './contracts/model.ts';
export { toFieldOptions } from './model/declared-options.ts';
export {
  type DeclaredField,
  FIELD,
  type FieldValue,
  type FinalResult,
  type Fits,
  type PlainFieldOptions,
  type Transformer,
} from './contracts/field-options.ts';
export {
  allFields,
  fieldsFor,
  readProperty,
  sourcePathsOf,
  standaloneFields,
} from './model/fields.ts';
export type { Field } from './contracts/model.ts';
export { ENTERING } from './contracts/hooks.ts';
export { DEFAULT_SOURCE, type FieldDefinition, type ModelDefinition } from './contracts/model.ts';
export { applyNaming, CONVENTIONS } from './paths/naming.ts';
export {
  ANYTHING,
  FLAG,
  FUNCTION,
  isFunction,
  LIMIT,
  NUMBER,
  oneOfTexts,
  type OptionKind,
  optionMistakes,
  TEXT,
  TEXTS,
} from './issues/option-kinds.ts';
export { definitionOfRule, RULE, type RuleDefinition, type RuleFinding } from './contracts/rule.ts';
export { formatPath, parsePath, type Path } from './paths/path.ts';
export { readPath } from './paths/read-path.ts';
export { writePath } from './paths/write-path.ts';
export { callbackName, type StepName } from './runtime/callback-name.ts';
export {
  asCallback,
  keysReadBy,
  makerOf,
  reverserStep,
  transformerStep,
} from './runtime/callback-steps.ts';
export { flattenedModel, typeOfField } from './types/field-type.ts';
export { gatheredTypes } from './plan/gather.ts';
export { hookOf } from './plan/hook-stages.ts';
export { pathsOfField } from './access/model-paths.ts';
export type { Converter, Direction, StepFunction } from './contracts/nodes.ts';
export { isSelected, selectFields } from './access/select-fields.ts';
export type { Variant } from './contracts/call.ts';
export { variantOf } from './model/variant.ts';
export { declareRelation, type RelationName } from './relations/declare-relation.ts';
export type { Call, Enclosing } from './contracts/call.ts';
export { deriveCall, lastingOptions } from './runtime/call.ts';
export {
  failureFrom,
  guard,
  isStackOverflow,
  isThenable,
  RULE_THREW,
  stackOverflow,
} from './runtime/callbacks.ts';
export { construct } from './runtime/construct.ts';
export { cycleIssue, fail, invalidType, under } from './runtime/failures.ts';
export { andThen, Halt } from './issues/halt.ts';
export { convertEach } from './runtime/items.ts';
export { errorOf } from './runtime/outcome.ts';
export { isFreeForData } from './runtime/unknown-keys.ts';
export type { JsonSchema } from './contracts/json-schema.ts';
export { dropCachedPlans, sharedBetweenCopies, untilPlansDrop } from './shared-state.ts';
export { isValidDate, readDate } from './types/date.ts';
export { addForeignTypes } from './types/foreign.ts';
export { readNumber } from './types/number.ts';
export { followLazy, modelOfType, nameOfType, resolveType } from './types/resolve-type.ts';
export {
  defineType,
  type TypeContext,
  type ValueTypeDefinition,
} from './contracts/type-definition.ts';
export { isDate, isMap, isUnsafeInteger, isUrl, tagOf } from './values/built-ins.ts';
export { isCollection } from './values/lists.ts';
export { inert } from './values/inert.ts';
export { kindOf } from './values/kind-of.ts';
export {
  type Data,
  defineKey,
  isBlank,
  isInheritedName,
  isIterable,
  isObject,
  isPlainObject,
  isRecord,
  readKey,
  recordFrom,
  writeKey,
} from './values/records.ts';
export { remember } from './values/remember.ts';
export { shallowCopy } from './values/shallow-copy.ts';
