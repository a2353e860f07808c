export { clone } from './api/clone.ts';
export { type Configuration, configure } from './api/configure.ts';
export { mapAsync, mapManyAsync, toMapAsync } from './api/map-async.ts';
export { mapStream, type StreamOptions } from './api/map-stream.ts';
export { map, mapMany, select, tryMap } from './api/map.ts';
export { type Mapper, mapperFor } from './api/mapper-for.ts';
export { patch, patchAsync } from './api/patch.ts';
export type { MapResult } from './api/results.ts';
export { type Schema, schemaOf, type SchemaOptions } from './api/schema-of.ts';
export { toMap } from './api/to-map.ts';
export { validate, validateAsync } from './api/validate.ts';
export { intersectionOf, omitOf, partialOf, pickOf } from './derived/variants.ts';
export { check } from './inspect/check.ts';
export type { Finding } from './inspect/finding.ts';
export { explain } from './inspect/explain.ts';
export { DefinitionError, InvalidValue, MappingError } from './issues/errors.ts';
export type { Issue } from './issues/issue.ts';
export { issuesByField } from './issues/issues-by-field.ts';
export type { InstanceOptions, MapOptions } from './contracts/call-options.ts';
export type { FieldOptions } from './contracts/field-options.ts';
export { MAPPED, MAPPING, REVERSED, REVERSING } from './contracts/hooks.ts';
export type { ModelOptions } from './contracts/model-options.ts';
export type { Rule } from './contracts/rule.ts';
export { anyOf } from './alternatives/any-of.ts';
export { codec } from './types/codec.ts';
export { collectionOf, setOf } from './types/collection.ts';
export { calendarDate, epochMillis, epochSeconds } from './types/date-codecs.ts';
export { enumOf } from './types/enum.ts';
export { mapOf, recordOf } from './types/keyed.ts';
export { jsonText } from './types/json-text.ts';
export { separated } from './types/separated.ts';
export { lazy } from './types/lazy.ts';
export { tupleOf } from './types/tuple.ts';
export type { Infer, Type, TypeLike } from './contracts/type.ts';
export type { SourceOf, WrittenOf } from './contracts/forms/forms.ts';
export { oneOf } from './types/union.ts';
export { groupedBy, keyedBy } from './types/indexed.ts';
export type { Loader, RelationSource } from './contracts/call-options.ts';
export { defineMapping } from './mappings/define-mapping.ts';
export {
  type AnyMapper,
  createMapper,
  loadProfiles,
  type Profile,
  type ProfileMapper,
} from './profiles/create-mapper.ts';
