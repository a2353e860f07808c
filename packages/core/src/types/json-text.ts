import type { SourceOf } from '../contracts/forms/forms.ts';
import type { CompositeNode, Converter } from '../contracts/nodes.ts';
import { defineType, type TypeContext } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';
import { InvalidValue } from '../issues/errors.ts';
import { andThen } from '../issues/halt.ts';
import { callbackName } from '../runtime/callback-name.ts';
import { guard } from '../runtime/callbacks.ts';
import { invalidType } from '../runtime/failures.ts';
import { isBlob } from '../values/forms.ts';
import { isBlank } from '../values/records.ts';
import { resolveType } from './resolve-type.ts';

function planReading(content: unknown, context: TypeContext): CompositeNode {
  const inner = context.plan(content);
  const skipsBlank = !context.strict;
  // Text that is no JSON can be the value itself only for a type that takes text.
  const type = resolveType(content);
  const mayBeItself = type.kind === 'scalar' || type.kind === 'alternatives';
  const open: Converter = (value) => {
    if (typeof value !== 'string') return value;
    if (skipsBlank && isBlank(value)) return undefined;
    try {
      const parsed: unknown = JSON.parse(value);
      // As a number, `1.10` would lose a digit on its way back to text.
      return typeof parsed === 'number' && type.kind === 'scalar' && type.isOwn?.(value)
        ? value
        : parsed;
    } catch {
      // The parser's message would quote the text.
      return mayBeItself ? value : invalidType('JSON text', value, 'it does not parse');
    }
  };
  return {
    kind: 'composite',
    expected: inner.expected,
    skipsBlank,
    envelope: { open, inner },
    build(link): Converter {
      const convert = link(inner);
      return (value, depth, call) =>
        andThen(open(value, depth, call), (opened) =>
          opened == null ? opened : convert(opened, depth, call),
        );
    },
  };
}

function refusingFiles(_key: string, value: unknown): unknown {
  if (isBlob(value)) throw new InvalidValue('holds a file, which JSON text cannot');
  return value;
}

function planWriting(content: unknown, context: TypeContext): CompositeNode {
  const inner = context.plan(content);
  const stringify = guard(callbackName('writing of JSON', context), (data) =>
    JSON.stringify(data, refusingFiles),
  );
  return {
    kind: 'composite',
    expected: inner.expected,
    build(link): Converter {
      const write = link(inner);
      return (value, depth, call) =>
        andThen(write(value, depth, call), (data) => stringify(data, depth, call));
    },
  };
}

/**
 * A value from JSON text, as multipart forms and queries send it, or from the value itself. It is written as text.
 *
 * @example
 * defineMapping({ fields: { photo: File, details: jsonText(Details) } });
 */
export function jsonText<const Content extends TypeLike>(
  content: Content,
): Type<Infer<Content>, { source: string | SourceOf<Content>; written: string }> {
  return defineType({
    kind: 'encoded',
    form: 'jsonText',
    name: 'jsonText',
    parts: [content],
    plan(context) {
      if (context.direction === 'in') return planReading(content, context);
      return context.direction === 'out' ? planWriting(content, context) : context.plan(content);
    },
  });
}
