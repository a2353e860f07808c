import type { Path } from '../paths/path.ts';

/** A JSON Schema, or some of its keywords. */
export type JsonSchema = Record<string, unknown>;

/** What a type can ask while it describes itself. */
export interface SchemaContext {
  readonly type: (type: unknown) => JsonSchema;
  /** An item of a collection, which may be null if its field says so. */
  readonly item: (type: unknown) => JsonSchema;
  /** A member of a union, for which the tag is a known key. */
  readonly member: (type: unknown, tagPath: Path) => JsonSchema;
  /** The keywords for an object whose keys are values of a scalar type. */
  readonly keys: (type: unknown) => JsonSchema;
  /** The keywords for an array with one schema for each position. */
  readonly positions: (items: readonly JsonSchema[]) => JsonSchema;
  /** An object that has a value at `path`, which matches `schema`. */
  readonly requiring: (path: Path, schema: JsonSchema) => JsonSchema;
}
