import { toMap, type TypeLike } from '@mapwright/core';
import type { DeclaredOptions } from '@mapwright/core/declaring';
import type { Data } from '@mapwright/core/values';
import { origins, undoneBy } from '../origins.ts';
import { hasWrittenDefault } from '../type-names.ts';
import { saveRule } from './save-rule.ts';
import type { Saver } from './saver.ts';

/** Left out where loading the transformers gives it again. */
export function saveReverser(reverser: unknown, transformers: unknown, saver: Saver): unknown {
  if (typeof reverser !== 'function') return reverser;
  const undone = undoneBy.get(reverser);
  const list = [transformers ?? []].flat();
  const isAutomatic =
    undone?.length === list.length && undone.every((each, at) => each === list[at]);
  return isAutomatic ? undefined : saver.at('reverser').steps(reverser);
}

function saveDefault(options: DeclaredOptions, typeSpec: unknown, saver: Saver): Data {
  const given = options.default;
  if (typeof given === 'function') {
    const written = origins.get(given)?.(saver);
    return written === undefined
      ? { factory: saver.at('default').nameOf('functions', given) }
      : { default: written };
  }
  const isWritten = given != null && !options.transformer && hasWrittenDefault(typeSpec);
  return {
    default: saver
      .at('default')
      .json(isWritten ? toMap(given, { as: options.type as TypeLike }) : given),
  };
}

export function saveField(options: DeclaredOptions, saver: Saver): Data {
  const {
    type,
    transformer,
    reverser,
    when,
    required,
    compute,
    rules,
    relation,
    value,
    default: _default,
    ...plain
  } = options;
  if (relation) saver.place.mistake(`a spec cannot hold a relation such as ${relation.name}`);
  const typeSpec = 'type' in options ? saver.at('type').type(type) : undefined;
  const isWritten = value != null && hasWrittenDefault(typeSpec);
  return {
    ...(saver.json(plain) as Data),
    value: saver.at('value').json(isWritten ? toMap(value, { as: type as TypeLike }) : value),
    expr: compute && saver.at('compute').computation(compute),
    type: typeSpec,
    transformer: transformer && saver.at('transformer').steps(transformer),
    reverser: saveReverser(reverser, transformer, saver),
    ...saveDefault(options, typeSpec, saver),
    required:
      typeof required === 'function' ? saver.at('required').computation(required) : required,
    when: when && saver.at('when').computation(when),
    rules: rules?.map((rule, at) => saveRule(rule, saver.at('rules', at))),
  };
}
