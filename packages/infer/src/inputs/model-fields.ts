import type { TypeLike } from '@mapwright/core';
import {
  describeModel,
  describeType,
  type Field,
  type FieldDescription,
  type ModelDefinition,
  modelOfType,
  type ScalarForm,
  type TypeDescription,
} from '@mapwright/core/describing';
import { formatPath, type Path } from '@mapwright/core/values';
import type { FieldType } from '@mapwright/csv';
import { LIMITS } from '../limits.ts';
import type { InputField, Reading } from './field.ts';

/** What an input is for. `describeFields` shows every field. */
export type Role = 'source' | 'target' | 'described';

const SCALAR_TYPES: Record<ScalarForm, FieldType | undefined> = {
  string: 'string',
  url: 'string',
  number: 'number',
  bigint: 'integer',
  boolean: 'boolean',
  instant: 'datetime',
  timestamp: 'datetime',
  day: 'date',
  bytes: undefined,
  file: undefined,
  enumOf: undefined,
  lookup: undefined,
};

interface Parent {
  readonly path: Path;
  readonly inputPath: Path | undefined;
  readonly required: boolean;
  readonly models: readonly ModelDefinition[];
}

/** An inferred spec must not read or set what a plain call of `toMap` or `map` would not. */
function takesPart({ field, ...sides }: FieldDescription, role: Role): boolean {
  if (role === 'described') return true;
  if (role === 'source') return !!sides.out && !field.access;
  const kind = sides.in?.layout.kind;
  return !!kind && kind !== 'derived' && kind !== 'related';
}

function declaredTypeOf(type: TypeDescription): FieldType | undefined {
  switch (type.kind) {
    case 'scalar':
      return SCALAR_TYPES[type.form];
    case 'model':
    case 'keyed':
      return 'object';
    case 'list':
    case 'tuple':
    case 'collection':
      return 'array';
    case 'union':
    case 'alternatives':
    case 'encoded':
    case 'codec':
    case 'foreign':
    case 'invalid':
      return undefined;
  }
  return type satisfies never;
}

/** The leaves of one of our models, by the names of its properties. */
export function fieldsOfModel(root: ModelDefinition, role: Role, reading: Reading): InputField[] {
  function fieldsOf(model: ModelDefinition | undefined, parent: Parent): InputField[] {
    if (!model || parent.models.includes(model) || parent.models.length >= LIMITS.depth) return [];
    const inside = { ...parent, models: [...parent.models, model] };
    return describeModel(model)
      .fields.filter((each) => takesPart(each, role))
      .flatMap(({ field }) => leavesOf(field, inside));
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
    const described = describeType(type);
    const member = described.kind === 'list' && !transformer ? described.parts[0] : undefined;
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
        description: field.options.description,
        aliases: spellings.filter((each) => each && each !== path.join('.')),
        declaredType: field.gather ? undefined : declaredTypeOf(described),
        choices: !field.gather && described.form === 'enumOf' ? described.values : undefined,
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
