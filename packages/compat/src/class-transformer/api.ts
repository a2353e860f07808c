export {
  type ClassConstructor,
  type ClassTransformOptions,
  type DiscriminatorDescriptor,
  Exclude,
  type ExcludeMetadata,
  type ExcludeOptions,
  Expose,
  type ExposeMetadata,
  type ExposeOptions,
  type TargetMap,
  Transform,
  TransformationType,
  type TransformFnParams,
  type TransformMetadata,
  type TransformOptions,
  Type,
  type TypeHelpOptions,
  type TypeMetadata,
  type TypeOptions,
} from 'class-transformer';
export * from './class-transformer.ts';
export * from './method-decorators.ts';
