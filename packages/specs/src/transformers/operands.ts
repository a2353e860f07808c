import { type Infer, InvalidValue, tryMap, type TypeLike } from '@mapwright/core';
import { isBlank, kindOf } from '@mapwright/core/values';

export function wrongKind(expected: string, value: unknown): InvalidValue {
  const received = kindOf(value);
  return new InvalidValue(`expected ${expected}, got ${received}`, {
    code: 'invalid_type',
    params: { expected, received },
  });
}

/** Runs `next` on the value as a field of that type would have it, so `"false"` is false here too. */
export function asType<const Scalar extends TypeLike>(
  type: Scalar,
  value: unknown,
  next: (converted: Infer<Scalar>) => unknown,
): unknown {
  if ((type as unknown) !== String && isBlank(value)) return undefined;
  const result = tryMap(value, type);
  if (result.ok) return next(result.value);
  const { message, code, params } = result.issues[0]!;
  throw new InvalidValue(message, { code, params });
}

export function asArray(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrongKind('array', value);
}
