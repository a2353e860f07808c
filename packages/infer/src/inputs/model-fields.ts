import { calendarDate, epochMillis, epochSeconds, type TypeLike } from '@mapwright/core';
import {
  type Field,
  fieldsFor,
  followLazy,
  formatPath,
  groupsOn,
  type ModelDefinition,
  modelOfType,
  type Path,
  resolveType,
} from '@mapwright/core/internal';
import { LIMITS } from '../limits.ts';
import type { FieldType, InputField, Reading } from './field.ts';

/** What an input is for. `describeFields` shows every field. */
export type Role = 'source' | 'target' | 'described';

const TYPES = new Map<unknown, FieldType>([
  [String, 'string'],
  [URL, 'string'],
  [Number, 'number'],
  [BigInt, 'integer'],
  [Boolean, 'boolean'],
  [Date, 'datetime'],
  [epochSeconds, 'datetime'],
  [epochMillis, 'datetime'],
  [calendarDate, 'date'],
]);

interface Parent {
  readonly path: Path;
  readonly inputPath: Path | undefined;
  readonly required: boolean;
  readonly models: readonly ModelDefinition[];
}

/** An inferred spec must not read or set what a plain call of `toMap` or `map` would not. */
function takesPart(field: Field, role: Role): boolean {
  if (role === 'described') return true;
  const side = role === 'target' ? 'in' : 'out';
  if ((field.only ?? side) !== side || groupsOn(side, field.options)) return false;
  return role === 'source' ? !field.access : !field.isDerived && !field.options.relation;
}

function scalarOf(type: unknown): Pick<InputField, 'declaredType' | 'choices'> {
  const resolved = resolveType(type);
  if (resolved.kind === 'invalid') return {};
  if (resolved.kind === 'model' || resolved.kind === 'keyed') return { declaredType: 'object' };
  if (['list', 'tuple', 'collection'].includes(resolved.kind)) return { declaredType: 'array' };
  return {
    declaredType: TYPES.get(followLazy(type)),
    choices: resolved.settings?.enumOf as unknown[] | undefined,
  };
}

/** The leaves of one of our models, by the names of its properties. */
export function fieldsOfModel(root: ModelDefinition, role: Role, reading: Reading): InputField[] {
  function fieldsOf(model: ModelDefinition | undefined, parent: Parent): InputField[] {
    if (!model || parent.models.includes(model) || parent.models.length >= LIMITS.depth) return [];
    const inside = { ...parent, models: [...parent.models, model] };
    return fieldsFor(model)
      .filter((field) => takesPart(field, role))
      .flatMap((field) => leavesOf(field, inside));
  }

  function leavesOf(field: Field, parent: Parent): InputField[] {
    reading.count();
    const { type, transformer, rules, default: fallback } = field.options;
    const path = [...parent.path, ...(field.place ?? [field.key])];
    const inputPath =
      parent.inputPath && !field.gather ? [...parent.inputPath, ...field.src] : undefined;
    const isFlattened = !!field.options.flatten;
    const required = parent.required && (isFlattened || (field.required && fallback === undefined));
    const { models } = parent;
    const nested = transformer
      ? []
      : fieldsOf(modelOfType(type), { path, inputPath, required, models });
    if (nested.length > 0) return nested;
    const resolved = resolveType(type);
    const member = resolved.kind === 'list' && !transformer ? resolved.parts[0] : undefined;
    const items = fieldsOf(modelOfType(member), {
      path: [],
      inputPath: [],
      required: true,
      models,
    });
    const readPaths = [field.src, ...field.aliases].map((each) => [
      ...(parent.inputPath ?? []),
      ...each,
    ]);
    const spellings = readPaths.map((each) =>
      each.length === 1 ? String(each[0]) : formatPath(each),
    );
    return [
      {
        path,
        values: [],
        required,
        aliases: spellings.filter((each) => each && each !== path.join('.')),
        ...(field.gather ? {} : scalarOf(type)),
        items: items.length > 0 ? items : undefined,
        model: {
          inputPath: inputPath?.length ? inputPath : undefined,
          type: field.gather ? undefined : (type as TypeLike | undefined),
          rules: rules ?? [],
          default: fallback,
          isTransformed: !!transformer,
        },
      },
    ];
  }

  return fieldsOf(root, { path: [], inputPath: [], required: true, models: [] });
}
