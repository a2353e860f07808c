import { MAPPED, MAPPING, REVERSED, REVERSING, hookOf } from '../contracts/hooks.ts';
import type { ModelOptions } from '../contracts/model-options.ts';
import { type DeclaredOptions, DEFAULT_SOURCE, type FieldDeclaration } from '../contracts/model.ts';
import { isFunction } from '../issues/option-kinds.ts';
import { LEFT_OUT } from '../model/declarations.ts';
import { fieldsFor } from '../model/fields.ts';
import { formatPath } from '../paths/path.ts';
import { isSameType } from '../types/same-type.ts';
import { type Data, isPlainObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { Part } from './derived-class.ts';

const HOOKS = { MAPPING, MAPPED, REVERSING, REVERSED };

/** Both parts may say these of one field: the stricter holds, or the later one where neither is. */
const MERGED = [
  'required',
  'nullable',
  'partial',
  'rules',
  'default',
  'bail',
  'description',
  'examples',
  'deprecated',
];
/** One part alone may say these. */
const ADDED = ['only', 'groups', 'since', 'until', 'strict', 'patch', 'absent'];

function isSame(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
  return one === other || (isPlainObject(one) && JSON.stringify(one) === JSON.stringify(other));
}

/** Moves the options of its model that the other part does not share into each field. */
function spelledOut(
  { base, fields, options }: Part,
  other: ModelOptions,
  mistakes: string[],
): FieldDeclaration[] {
  const differs = (name: keyof ModelOptions): boolean => !isSame(options[name], other[name]);
  const defaults = (['required', 'strict', 'absent', 'bail'] as const).filter(
    (name) => differs(name) && options[name],
  );
  return fields.map((declaration) => {
    const { property, options: own } = declaration;
    const field = fieldsFor(base, own.source).find(({ key }) => key === property)!;
    const spelled: Data = { ...own };
    for (const name of defaults) spelled[name] = field.options[name] ?? options[name];
    const isNamed = own.src === undefined && !field.gather && field.src.length > 0;
    if (differs('naming') && isNamed) {
      if (own.relation)
        mistakes.push(`the relation ${property} needs both models to have the same naming`);
      if (formatPath(field.src) !== property) spelled.src = formatPath(field.src);
    }
    return { ...declaration, options: spelled };
  });
}

function mergedField(
  first: DeclaredOptions,
  second: DeclaredOptions,
  byDefault: ModelOptions,
): DeclaredOptions | string {
  const [one, other] = [first as Data, second as Data];
  const clash = Object.keys({ ...one, ...other }).find((name) => {
    if (MERGED.includes(name)) return false;
    if (one[name] === undefined || other[name] === undefined)
      return one[name] !== other[name] && !ADDED.includes(name);
    return name === 'type' ? !isSameType(one.type, other.type) : !isSame(one[name], other[name]);
  });
  const demands = [first, second].map(({ required }) => required ?? byDefault.required ?? false);
  const conditions = new Set(demands.filter(isFunction));
  if (clash ?? (conditions.size > 1 && !demands.includes(true))) return clash ?? 'required';
  const refusesNull = [first, second].some(
    ({ nullable }, at) => !(nullable ?? demands[at] !== true),
  );
  return {
    ...first,
    ...Object.fromEntries(Object.entries(second).filter(([, value]) => value !== undefined)),
    required: demands.includes(true) || ([...conditions][0] ?? false),
    ...(refusesNull && { nullable: false }),
    partial: first.partial && second.partial,
    bail: first.bail || second.bail,
    rules: [...new Set([...(first.rules ?? []), ...(second.rules ?? [])])],
  };
}

function mergedOptions(one: ModelOptions, other: ModelOptions): ModelOptions {
  const shared = Object.entries(one).filter(([name, value]) =>
    isSame(value, (other as Data)[name]),
  );
  const policies = [one.unknownKeys, other.unknownKeys];
  return {
    ...Object.fromEntries(shared),
    ...(policies.includes('reject') && { unknownKeys: 'reject' }),
    ignoreCase: one.ignoreCase || other.ignoreCase,
    inferTypes: one.inferTypes || other.inferTypes,
    rules: [...new Set([...one.rules!, ...other.rules!])],
  };
}

/** All that two parts declare. What they declare in ways that cannot both hold is a mistake. */
export function intersect(one: Part, other: Part): Pick<Part, 'fields' | 'options' | 'mistakes'> {
  const both = `${one.base.name} and ${other.base.name}`;
  const mistakes = [...one.mistakes, ...other.mistakes];
  for (const [name, symbol] of Object.entries(HOOKS)) {
    const hooks = new Set([one, other].flatMap(({ base }) => hookOf(base, symbol) ?? []));
    if (hooks.size > 1) mistakes.push(`${both} each have a ${name} hook, and only one could run`);
  }
  const options = mergedOptions(one.options, other.options);
  const all = [
    ...spelledOut(one, other.options, mistakes),
    ...spelledOut(other, one.options, mistakes),
  ];
  const byProperty = new Map<string, Map<string, FieldDeclaration>>();
  for (const declaration of all) {
    const { property, options: own } = declaration;
    const isKept = (each: FieldDeclaration): boolean =>
      each.property === property && each.options.groups !== LEFT_OUT;
    if (!isKept(declaration) && all.some(isKept)) continue;
    const bySource = remember(byProperty, property, () => new Map());
    const source = own.source ?? DEFAULT_SOURCE;
    const earlier = bySource.get(source);
    const merged = earlier && isKept(earlier) ? mergedField(earlier.options, own, options) : own;
    if (typeof merged === 'string')
      mistakes.push(`${both} differ in the ${merged} of ${property}; leave one out with omitOf`);
    else bySource.set(source, { ...declaration, options: merged });
  }
  return {
    fields: [...byProperty.values()].flatMap((bySource) => [...bySource.values()]),
    options,
    mistakes,
  };
}
