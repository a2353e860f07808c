// For front ends: recording models, and making types and rules.
export type { ValueConverter } from '../contracts/call-options.ts';
export {
  type DeclaredField,
  FIELD,
  type FieldValue,
  type FinalResult,
  type Fits,
  type PlainFieldOptions,
  SAME_AS,
  type Transformer,
} from '../contracts/field-options.ts';
export { ENTERING } from '../contracts/hooks.ts';
export type { EveryField } from '../contracts/mapping.ts';
export {
  type DeclaredOptions,
  DEFAULT_SOURCE,
  type FieldDeclaration,
  type FieldDefinition,
  type PrivateAccess,
} from '../contracts/model.ts';
export {
  type Comparison,
  type InlineTest,
  RULE,
  type RuleDefinition,
  type RuleFinding,
} from '../contracts/rule.ts';
export {
  defineType,
  modelType,
  type TypeContext,
  type ValueTypeDefinition,
} from '../contracts/type-definition.ts';
export { declareUntyped } from '../derived/derived-class.ts';
export { transformerStorages } from '../inspect/foreign-decorators.ts';
export { planningMistakes } from '../inspect/planning-mistakes.ts';
export type { Message } from '../issues/messages.ts';
export { buildMapping } from '../mappings/build-mapping.ts';
export { wholeObjectType } from '../mappings/whole-object.ts';
export { adoption, adoptWith } from '../model/adoption.ts';
export { loneModelAt, nameOfClass } from '../model/class-models.ts';
export { FIELD_OPTIONS, fieldMistakes } from '../model/checks.ts';
export {
  type Declarations,
  declarationsAt,
  declarationsOf,
  declare,
  type Derived,
  emptyDeclarations,
  LEFT_OUT,
  takingArguments,
} from '../model/declarations.ts';
export { toFieldOptions } from '../model/declared-options.ts';
export { declareRelation, type RelationName } from '../relations/declare-relation.ts';
export { typeOfField } from '../types/field-type.ts';
export { addForeignTypes } from '../types/foreign.ts';
