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
export { toFieldOptions } from './model/define-mapping.ts';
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
export { defineKey, isBlank, isInheritedName } from './values/records.ts';
export { LIMIT, oneOfTexts } from './model/option-kinds.ts';
export { declareRelation, type RelationName } from './relations/declare-relation.ts';
export { type DeclaredField, FIELD, type PlainFieldOptions } from './model/field-options.ts';
export { addForeignTypes } from './types/foreign.ts';
export { shallowCopy } from './values/shallow-copy.ts';
export { type Code, code, member, Scope } from './engines/codegen/code.ts';
export { canGenerateCode, evaluate } from './engines/codegen/evaluate.ts';
