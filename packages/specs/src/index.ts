export { aliased } from './aliases/aliased.ts';
export { expandAliases } from './aliases/expand-aliases.ts';
export { fromJexlate } from './importers/jexlate.ts';
export { fromStarscream } from './importers/starscream.ts';
export { loadMapping } from './load/load-mapping.ts';
export type { Registry } from './registry.ts';
export { saveMapping } from './save/save-mapping.ts';
export type { FieldSpec, MappingSpec, ModelSpec, TypeSpec } from './spec.ts';
export { defineTransformer } from './transformers/define-transformer.ts';
