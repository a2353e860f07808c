import { type Issue, type MapOptions, MappingError } from '@mapwright/core';
import {
  describeModel,
  describeType,
  sourcePathsOf,
  type Variant,
  variantOf,
} from '@mapwright/core/describing';
import { issueAt } from '@mapwright/core/running';
import { type Data, formatPath, isPlainObject, type Path, writePath } from '@mapwright/core/values';

// Nest hands over GraphQL's input by the names of properties, and a model may read other keys.

/** For each place in the source that a value was moved to: the path at which it was sent. */
type Moves = Map<string, Path>;

function bySourceNames(input: unknown, type: unknown, variant: Variant, moves: Moves): unknown {
  function move(value: unknown, given: unknown, sentAt: Path, readAt: Path): unknown {
    const described = given === undefined ? undefined : describeType(given);
    if (Array.isArray(value) && (described?.kind === 'list' || described?.kind === 'collection'))
      return value.map((item, at) =>
        move(item, described.parts[0], [...sentAt, at], [...readAt, at]),
      );
    if (described?.kind !== 'model' || !isPlainObject(value)) return value;
    const { fields } = describeModel(described.model, variant);
    const read = new Set(fields.flatMap(({ field }) => sourcePathsOf(field).map(([key]) => key)));
    const source: Data = { ...value };
    for (const { field, in: side } of fields) {
      if (side?.layout.kind !== 'placed') continue;
      const { key, src } = field;
      const own = String(src[0]);
      // A key that some field reads is the model's own name for a value.
      const isMoved = src.length > 0 && !read.has(key) && !Object.hasOwn(value, own);
      const sentAs = isMoved ? key : own;
      if (!Object.hasOwn(value, sentAs) || (!isMoved && src.length !== 1)) continue;
      const from = [...sentAt, sentAs];
      const to = [...readAt, ...src];
      moves.set(formatPath(to), from);
      delete source[sentAs];
      writePath(source, src, move(value[sentAs], side.layout.type, from, to));
    }
    return source;
  }
  return move(input, type, [], []);
}

function asSent(issue: Issue, moves: Moves): Issue {
  for (let length = issue.path.length; length > 0; length--) {
    const sentAt = moves.get(formatPath(issue.path.slice(0, length)));
    if (sentAt) return issueAt([...sentAt, ...issue.path.slice(length)], issue);
  }
  return issue;
}

/** Runs `convert` on GraphQL's input under the keys that `type` reads. Issues get the names that were sent. */
export async function withSourceNames<Result>(
  input: unknown,
  type: unknown,
  options: MapOptions,
  convert: (source: unknown) => Promise<Result>,
): Promise<Result> {
  const moves: Moves = new Map();
  try {
    return await convert(bySourceNames(input, type, variantOf(options), moves));
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    throw new MappingError(error.issues.map((issue) => asSent(issue, moves)));
  }
}
