import {
  type Data,
  followLazy,
  nameOfType,
  resolveType,
  type ValueTypeDefinition,
} from '@mapwright/core/internal';
import { TYPE_NAMES } from '../type-names.ts';
import type { Saver } from './saver.ts';
import type { Saving } from './saving.ts';

function saveUnion({ tagPath, choices }: Data, saver: Saver): unknown {
  const members = (choices as [string | undefined, unknown][]).map(
    ([tag, type]) => [tag, saver.type(type)] as const,
  );
  return {
    oneOf: Object.fromEntries(members.filter(([tag]) => tag !== undefined)) as unknown,
    tag: tagPath,
    fallback: members.find(([tag]) => tag === undefined)?.[1],
  };
}

/** The form of a type that is made from others, or undefined if a spec has none for it. */
function saveForm(
  { kind, name, parts, settings = {} }: ValueTypeDefinition,
  saver: Saver,
  saving: Saving,
): unknown {
  const types = (): unknown[] => parts.map((part) => saver.type(part));
  const nameOrFunction = (given: unknown): unknown =>
    typeof given === 'function' ? saver.computation(given) : given;
  if (kind === 'list') return types();
  if (kind === 'union') return saveUnion(settings, saver);
  if (settings.enumOf) return saver.json(settings);
  if (settings.convert)
    return {
      name,
      convert: saver.computation(settings.convert),
      reverser: nameOrFunction(settings.reverser),
    };
  switch (name) {
    case 'setOf':
    case 'recordOf':
      return { [name]: types()[0] };
    case 'mapOf':
    case 'tupleOf':
      return { [name]: types() };
    case 'keyedBy':
    case 'groupedBy':
      return { [name]: nameOrFunction(settings.key), of: types()[0] };
    case 'aliased':
      return { ...(saver.json(settings) as Data), of: types()[0] };
    case 'lookup':
      return {
        lookup: saving.dictionaryName(settings.table as object),
        default: saver.json(settings.default),
        onMissing: nameOrFunction(settings.onMissing),
      };
    default:
      return undefined;
  }
}

export function saveType(given: unknown, saver: Saver, saving: Saving): unknown {
  const type = followLazy(given);
  const registered = saving.registeredName('types', type);
  if (registered !== undefined) return registered;
  const builtIn = [...TYPE_NAMES].find(([, each]) => each === type)?.[0];
  if (builtIn) return saver.unlessHidden('types', builtIn);
  const resolved = resolveType(type);
  if (resolved.kind === 'invalid') return saver.place.mistake(resolved.mistake);
  if (resolved.kind === 'model') return saving.modelName(resolved.model);
  return (
    saveForm(resolved, saver, saving) ??
    saver.place.mistake(`the type ${nameOfType(type)} has no name in the registry's types`)
  );
}
