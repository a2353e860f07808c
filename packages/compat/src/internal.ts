export { Engine } from './class-validator/engine.ts';
export {
  type Condition,
  type Declaration,
  KINDS,
  type Storage,
} from './class-validator/metadata.ts';
export { isDeep } from './is-deep.ts';
export {
  type Loading,
  loadTransformer,
  loadValidator,
  type Transformer,
  whenLoaded,
} from './originals/drop-ins.ts';
