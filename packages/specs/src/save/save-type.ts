import {
  describeType,
  followLazy,
  nameOfType,
  type TypeDescription,
} from '@mapwright/core/describing';
import type { Data } from '@mapwright/core/values';
import { TYPE_NAMES } from '../type-names.ts';
import type { Saver } from './saver.ts';
import type { Saving } from './saving.ts';

/** Undefined if a spec has no form for the type. */
function saveForm(type: TypeDescription, saver: Saver, saving: Saving): unknown {
  const types = (): unknown[] => type.parts.map((part) => saver.type(part));
  const nameOrFunction = (given: unknown): unknown =>
    typeof given === 'function' ? saver.computation(given) : given;
  if (type.kind === 'scalar' && type.form !== 'enumOf' && type.form !== 'lookup') return undefined;
  switch (type.form) {
    case 'model':
      return saving.modelName(type.model);
    case 'array':
      return types();
    case 'setOf':
    case 'recordOf':
    case 'jsonText':
      return { [type.form]: types()[0] };
    case 'mapOf':
    case 'tupleOf':
    case 'anyOf':
      return { [type.form]: types() };
    case 'separated':
      return {
        separated: types()[0],
        separator: type.separator === ',' ? undefined : type.separator,
      };
    case 'keyedBy':
    case 'groupedBy':
      return { [type.form]: nameOrFunction(type.key), of: types()[0] };
    case 'oneOf': {
      const members = type.choices.map(([tag, member]) => [tag, saver.type(member)] as const);
      return {
        oneOf: Object.fromEntries(members.filter(([tag]) => tag !== undefined)) as unknown,
        tag: type.tagPath,
        fallback: members.find(([tag]) => tag === undefined)?.[1],
      };
    }
    case 'enumOf':
      return saver.json({ enumOf: type.values });
    case 'aliased':
      return {
        ...(saver.json({ aliased: type.aliases, ...type.matching }) as Data),
        of: types()[0],
      };
    case 'lookup':
      return {
        lookup: saving.dictionaryName(type.table as object),
        default: saver.json(type.default),
        onMissing: nameOrFunction(type.onMissing),
      };
    case 'convert':
      return {
        name: type.name,
        convert: saver.computation(type.convert),
        reverser: nameOrFunction(type.reverser),
      };
    case 'collectionOf':
    case 'codec':
    case 'convertKeys':
    case 'foreign':
    case 'invalid':
      return undefined;
  }
  return type satisfies never;
}

export function saveType(given: unknown, saver: Saver, saving: Saving): unknown {
  const type = followLazy(given);
  const registered = saving.registeredName('types', type);
  if (registered !== undefined) return registered;
  const builtIn = [...TYPE_NAMES].find(([, each]) => each === type)?.[0];
  if (builtIn) return saver.unlessHidden('types', builtIn);
  const described = describeType(type);
  if (described.kind === 'invalid') return saver.place.mistake(described.mistake);
  return (
    saveForm(described, saver, saving) ??
    saver.place.mistake(`the type ${nameOfType(type)} has no name in the registry's types`)
  );
}
