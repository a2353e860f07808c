import type { Data } from './kinds.ts';
import { mark } from './marks.ts';
import type { Field, Outline } from './outline.ts';

export interface Message {
  readonly origin: 'first' | 'second';
  /** The model whose id is no number. */
  readonly broken?: string;
}

export const isSent = ({ kind, notIn }: Field, { origin }: Message) =>
  notIn !== origin && Boolean(kind.send ?? kind.spread ?? kind.above);

/** A source that tries to set the fields, whatever their restrictions. */
export function bodyOf(model: Outline, message: Message, isMerged = false, isFlat = false): Data {
  const { origin, broken } = message;
  const id = `${model.name}_id`;
  const body: Data = { [id]: broken === model.name ? mark(origin, id) : 1 };
  // Only a stored instance of the subclass declares this key. A flattened one shares it with its parent.
  if (model.goesBy && isMerged && !isFlat)
    body[`${model.name}_extra`] = mark(origin, `${model.name}_extra`);
  for (const field of model.fields) {
    const { name, key, kind, model: inner, isPartial } = field;
    // A join's column must be in every record.
    if (!isSent(field, message) && !kind.join) continue;
    const data = inner
      ? bodyOf(inner, message, isMerged && Boolean(kind.isMerged), Boolean(kind.spread))
      : (mark(origin, name) as never);
    if (kind.spread) Object.assign(body, kind.spread(data, name));
    if (kind.send) body[key] = kind.send(data, name);
    if (key !== name) body[name] = mark('decoy', name);
    if (kind.above) {
      body[`${name}_above`] = {
        [`${name}_open`]: mark(origin, `${name}_open`),
        ...(!isPartial && { [`${name}_key`]: data }),
      };
    }
  }
  return body;
}
