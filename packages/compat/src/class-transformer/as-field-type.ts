import type { ValueTypeDefinition } from '@mapwright/core/declaring';
import { callbackName, guard, invalidType } from '@mapwright/core/running';
import { isRecord } from '@mapwright/core/values';
import { CLASS_TO_PLAIN, PLAIN_TO_CLASS } from './directions.ts';
import type { Class } from './key-rules.ts';
import { hasMetadata } from './storage.ts';
import { transform } from './transform.ts';

/** A class with class-transformer's decorators, as the type of a field in one of Mapwright's own models. */
export function asFieldType(candidate: {
  readonly prototype: object;
  readonly name: string;
}): ValueTypeDefinition | undefined {
  return hasMetadata(candidate) ? foreignType(candidate as unknown as Class) : undefined;
}

export function foreignType(target: Class): ValueTypeDefinition {
  return {
    kind: 'foreign',
    form: 'foreign',
    name: target.name,
    parts: [],
    plan(context) {
      const { direction } = context;
      const convert = guard(
        callbackName('class-transformer class', context),
        (value: unknown, _source, _target, { options: { groups, version } }) => {
          if (!isRecord(value)) return invalidType('object', value);
          const options = { groups: groups?.slice(), version };
          // A subclass may exclude more than its parent, and a spread copy must not exclude less.
          if (direction === 'out')
            return transform(
              CLASS_TO_PLAIN,
              context.shownPart(value),
              options,
              value instanceof target ? undefined : target,
            );
          return direction === 'in' && !(value instanceof target)
            ? transform(PLAIN_TO_CLASS, value, options, target)
            : value;
        },
      );
      return { kind: 'scalar', expected: 'object', convert };
    },
  };
}
