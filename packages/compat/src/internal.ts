export { type DtoOptions, dtoOptionsIn, isAdopted, withDtoOptions } from './adoption.ts';
export {
  isNative,
  MODEL_WRITER,
  type ModelWriter,
  nativeOptions,
} from './class-transformer/native-models.ts';
export {
  type Condition,
  type Declaration,
  KINDS,
  type Storage,
} from './class-validator/metadata.ts';
export { isDeep } from './is-deep.ts';
export { adoptMixedClasses } from './mixed/adopt.ts';
export { addIssues } from './mixed/error-trees.ts';
export { modelOptionsFor, toInstanceWithModels, trustingMapped } from './mixed/for-pipes.ts';
export { holdsModel } from './mixed/held-models.ts';
export {
  isDropIn,
  type Loading,
  loadTransformer,
  loadValidator,
  type Transformer,
  whenLoaded,
} from './originals/drop-ins.ts';
