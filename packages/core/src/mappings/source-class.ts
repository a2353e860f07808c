import { isSelected } from '../access/select-fields.ts';
import type { MappingSettings } from '../contracts/mapping.ts';
import type { Field, FieldDeclaration, ModelDefinition } from '../contracts/model.ts';
import { loneModelAt, nameOfClass, prototypeChain } from '../model/class-models.ts';
import { declarationsAt } from '../model/declarations.ts';
import { allFields, sourcePathsOf } from '../model/fields.ts';
import { inheritRestrictions, type Restrictions } from '../model/restrictions.ts';
import { variantOf } from '../model/variant.ts';
import type { Data } from '../values/records.ts';
import { convertedKeys, renamer } from './converted-keys.ts';

interface Class {
  readonly prototype: object;
}

function freshInstance(given: Class): Data {
  try {
    return new (given as new () => Data)();
  } catch {
    // Its constructor needs arguments. Its accessors and declared fields can still be seen.
    return {};
  }
}

/** The fields that say who may see a class's properties. A target's other mappings do not bind a new one. */
function fieldsOfClass(given: Class, access: 'get' | 'set'): Field[] {
  const own = loneModelAt(given.prototype);
  if (own && !own.mapping) return allFields(own);
  const mappings = prototypeChain(given.prototype)
    .flatMap(declarationsAt)
    .flatMap((each) => each.mappings);
  return access === 'get' ? mappings.flatMap(allFields) : [];
}

/** Those that `toMap` would not write, or `map` not read, without being asked to. */
function guardedProperties(given: Class, access: 'get' | 'set'): string[] {
  return fieldsOfClass(given, access)
    .filter((field) => !isSelected(field, access === 'get' ? 'out' : 'in', variantOf({})))
    .flatMap(({ key }) => [key, `_${key}`]);
}

/** A copied field is of the versions that both its properties are of, and as secret as the target's. */
function restrictionsOf(inSource: Field | undefined, inTarget: Field | undefined): Restrictions {
  const [one = {}, other = {}] = [inSource?.options, inTarget?.options];
  const since = Math.max(one.since ?? -Infinity, other.since ?? -Infinity);
  const until = Math.min(one.until ?? Infinity, other.until ?? Infinity);
  if (since >= until) return { groups: [] };
  return inheritRestrictions(
    { groups: other.groups, only: inTarget?.only },
    {
      since: Number.isFinite(since) ? since : undefined,
      until: Number.isFinite(until) ? until : undefined,
    },
  );
}

/** The data properties of a new instance, the declared fields and the accessors. */
export function propertiesOfClass(given: Class, access: 'get' | 'set'): string[] {
  const instance = freshInstance(given);
  const chain = prototypeChain(given.prototype).reverse();
  const names = [
    ...Object.keys(instance).filter((key) => typeof instance[key] !== 'function'),
    ...chain
      .flatMap(declarationsAt)
      .map((own) => own.derive?.().declarations ?? own)
      .flatMap(({ fields }) => fields.flatMap((field) => (field.access ? [] : field.property))),
  ];
  const accessors = chain.flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([, found]) => 'get' in found,
    ),
  );
  const usable = accessors.flatMap(([name, found]) => (found[access] ? name : []));
  // `_name` is where an accessor's value usually is.
  const hidden = accessors.flatMap(([name]) =>
    usable.includes(name) ? `_${name}` : [name, `_${name}`],
  );
  const excluded = new Set([...guardedProperties(given, access), ...hidden]);
  return [...new Set([...names, ...usable])].filter((name) => !excluded.has(name));
}

export function unseenProperties(given: Class): string {
  return `${nameOfClass(given)} shows no properties; give them initialisers, compile with useDefineForClassFields, or list them in fields`;
}

/** The fields that `from` adds to those of `model`, and what is wrong with that. */
export function fieldsFromClass(
  { from, convertKeys, ignore = [] }: MappingSettings,
  model: ModelDefinition,
): { fields: FieldDeclaration[]; mistakes: string[] } {
  const keys = propertiesOfClass(from!, 'get');
  const settable = model.target && propertiesOfClass(model.target, 'set');
  const declared = allFields(model);
  const read = new Set(declared.flatMap(sourcePathsOf).map(([key]) => key));
  const taken = new Set([...ignore, ...declared.map(({ key, place }) => place?.[0] ?? key)]);
  const rename = renamer(convertKeys);
  const typed = convertKeys && { type: convertedKeys(convertKeys, model.options.naming) };
  const [ofSource, ofTarget] = [
    fieldsOfClass(from!, 'get'),
    model.target ? fieldsOfClass(model.target, 'set') : [],
  ];
  const fields = keys
    .map((key) => [key, rename(key)] as const)
    .filter(([key, name]) => !read.has(key) && !ignore.includes(key) && !taken.has(name))
    .filter(([, name]) => settable?.includes(name) ?? true)
    .map(([key, name]) => ({
      property: name,
      options: {
        src: `[${JSON.stringify(key)}]`,
        ...typed,
        ...restrictionsOf(
          ofSource.find((field) => field.key === key),
          ofTarget.find((field) => field.key === name),
        ),
      },
    }));
  const clashes = fields.filter(
    ({ property }, at) => fields.findIndex((other) => other.property === property) < at,
  );
  return {
    fields,
    mistakes: [
      ...(keys.length === 0 ? [`from: ${unseenProperties(from!)}`] : []),
      ...clashes.map(
        ({ property }) => `from: two of its properties become ${property}; ignore one`,
      ),
    ],
  };
}
