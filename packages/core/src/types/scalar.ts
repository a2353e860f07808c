import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Primitive } from '../contracts/nodes.ts';
import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import type { PlainScalarForm, ScalarDescription } from '../contracts/type-description.ts';
import { Halt } from '../issues/halt.ts';
import { invalidType } from '../runtime/failures.ts';
import { isBlank, isObject } from '../values/records.ts';
import { primitiveOf } from '../values/value-objects.ts';

export interface Scalar<Value> {
  readonly form: PlainScalarForm;
  readonly name: string;
  readonly expected: string;
  /** Set where the values are exactly those of one primitive, and are written as they are. */
  readonly primitive?: Primitive;
  readonly keepsBlank?: boolean;
  readonly isOwn: (value: unknown) => boolean;
  /** For a value in another form that an instance may hold all the same. */
  readonly isAlsoValid?: (value: unknown) => boolean;
  /** For what stands for no value, beside blank text. */
  readonly isAbsent?: (value: unknown) => boolean;
  /** The converted value, or undefined if it is refused. */
  readonly read: (value: unknown, strict: boolean) => Value | undefined;
  readonly write?: (value: Value) => unknown;
  /** Why a value was refused, where its kind does not say it. */
  readonly hint?: (value: unknown) => string | false;
  readonly jsonSchema: JsonSchema;
}

type ScalarConverter = (value: unknown) => unknown;

/** Derives each direction from one scalar's own rules. */
export function scalarType<Value>(
  scalar: Scalar<Value>,
): ValueTypeDefinition<ScalarDescription<PlainScalarForm>> {
  const { form, name, expected, primitive, isOwn, isAbsent, read, write, hint, jsonSchema } =
    scalar;
  const refuse = (value: unknown): Halt => invalidType(expected, value, hint?.(value) || undefined);
  const skipsBlank = !scalar.keepsBlank;

  const readLeniently = (value: unknown): Value | undefined =>
    read(value, false) ?? (isObject(value) ? read(primitiveOf(value), false) : undefined);
  const lenient: ScalarConverter = (value) =>
    readLeniently(value) ??
    ((skipsBlank && isBlank(value)) || isAbsent?.(value) ? undefined : refuse(value));
  const strict: ScalarConverter = (value) =>
    read(value, true) ?? (isAbsent?.(value) ? undefined : refuse(value));
  const check: ScalarConverter = (value) =>
    isOwn(value) || scalar.isAlsoValid?.(value) ? value : refuse(value);
  const encode: ScalarConverter = (value) => {
    if (isOwn(value)) return write ? write(value as Value) : value;
    const own = lenient(value);
    return own === undefined || own instanceof Halt || !write ? own : write(own as Value);
  };

  const readText = (text: string): unknown =>
    read(text, false) ?? (skipsBlank && isBlank(text) ? undefined : text);

  return {
    kind: 'scalar',
    form,
    name,
    parts: [],
    readText,
    isOwn,
    takes: (value, isStrict) => (isStrict ? read(value, true) : readLeniently(value)) !== undefined,
    isWrittenAsItIs: !write,
    jsonSchema,
    plan(context) {
      const decode = context.strict ? strict : lenient;
      const convert = { in: decode, copy: decode, check, out: encode }[context.direction];
      return {
        kind: 'scalar',
        expected,
        primitive,
        convert,
        readText:
          primitive !== 'string' && context.direction === 'in' && convert === lenient
            ? readText
            : undefined,
        skipsBlank: skipsBlank && convert === lenient,
      };
    },
  };
}
