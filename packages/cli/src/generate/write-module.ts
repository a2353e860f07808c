import { applyNaming } from '@mapwright/core/values';
import { nameFields } from './name-fields.ts';
import type { ObjectShape, Shape } from './shape.ts';
import { decorated, importLine, literal, pathTo } from './source-text.ts';
import { classesFrom, innermost, type ScalarName, typeOf, type ValueType } from './value-type.ts';

const STATIC_TYPES: Record<ScalarName | 'unknown' | 'unseen', string> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Date: 'Date',
  calendarDate: 'Date',
  unknown: 'unknown',
  unseen: 'unknown',
};

interface Module {
  readonly names: ReadonlyMap<ObjectShape, string>;
  readonly written: Set<ObjectShape>;
  readonly imports: Set<string>;
}

interface Field {
  readonly shape: Shape;
  readonly property: string;
  readonly src: string | undefined;
  readonly isRequired: boolean;
}

function orNull(type: string, hasNull: boolean): string {
  return hasNull && type !== 'unknown' ? `${type} | null` : type;
}

function staticType(type: ValueType, module: Module): string {
  if (type.kind === 'class') return module.names.get(type.object)!;
  if (!('item' in type)) return STATIC_TYPES[type.kind];
  const item = orNull(staticType(type.item, module), type.hasNull);
  if (type.kind === 'record') return `Record<string, ${item}>`;
  return item.endsWith(' | null') ? `(${item})[]` : `${item}[]`;
}

function declaredType(type: ValueType, module: Module): string {
  if (type.kind === 'class') return module.names.get(type.object)!;
  if (type.kind === 'calendarDate') module.imports.add('calendarDate');
  if (!('item' in type)) return type.kind;
  if (type.kind === 'list') return `[${declaredType(type.item, module)}]`;
  module.imports.add('recordOf');
  return `recordOf(${declaredType(type.item, module)})`;
}

function hasNullItems(type: ValueType): boolean {
  return 'item' in type && (type.hasNull || hasNullItems(type.item));
}

function writeField(field: Field, owner: ObjectShape, byDefault: boolean, module: Module): string {
  const { shape, src, isRequired } = field;
  const type = typeOf(shape);
  const inner = innermost(type);
  const isTyped = inner.kind !== 'unknown' && inner.kind !== 'unseen';
  const isAhead = inner.kind === 'class' && !module.written.has(inner.object);
  const declared = isTyped ? (isAhead ? '() => ' : '') + declaredType(type, module) : '';
  const isNullable = (isRequired && shape.hasNull) || (isTyped && hasNullItems(type));
  const options = [
    src !== undefined && `src: ${literal(src)}`,
    isTyped && `type: ${declared}`,
    isRequired !== byDefault && `required: ${isRequired}`,
    isNullable && 'nullable: true',
  ].filter(Boolean);
  const argument = options.length > (isTyped ? 1 : 0) ? `{ ${options.join(', ')} }` : declared;

  let annotation = staticType(type, module);
  // `emitDecoratorMetadata` would read the class before it is defined.
  if (isAhead && type.kind === 'class' && type.object !== owner) {
    module.imports.add('type Ref');
    annotation = `Ref<${annotation}>`;
  }
  const member = `${field.property}${isRequired ? '!' : '?'}: ${orNull(annotation, shape.hasNull)};`;
  return decorated(`@MapField(${argument})`, member);
}

function writeClass(object: ObjectShape, module: Module): string {
  const { naming, properties } = nameFields([...object.fields.keys()]);
  const fields = [...object.fields].map(([key, shape]): Field => {
    const property = properties.get(key)!;
    const src = applyNaming(naming, property) === key ? undefined : pathTo(key);
    return { shape, property, src, isRequired: shape.count === object.count };
  });
  const required = fields.filter(({ isRequired }) => isRequired).length;
  const byDefault = required > 1 && required * 2 > fields.length;
  const options = [naming && `naming: '${naming}'`, byDefault && 'required: true'].filter(Boolean);
  if (options.length > 0) module.imports.add('Model');
  const lines = [
    ...(options.length > 0 ? [`@Model({ ${options.join(', ')} })`] : []),
    `export class ${module.names.get(object)} {`,
    ...fields.map((field) => writeField(field, object, byDefault, module)),
    '}',
  ];
  module.written.add(object);
  return lines.join('\n');
}

/** The source of a module that exports `root` and the classes that it needs. */
export function writeModule(root: ObjectShape, names: ReadonlyMap<ObjectShape, string>): string {
  const module: Module = { names, written: new Set(), imports: new Set(['MapField']) };
  const classes = classesFrom(root).map((object) => writeClass(object, module));
  return `${importLine(module.imports, 'mapwright')}\n\n${classes.join('\n\n')}\n`;
}
