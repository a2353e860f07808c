import { beginCall } from '../api/begin-call.ts';
import { routesFor } from '../api/routes.ts';
import type { MapOptions } from '../contracts/call-options.ts';
import type { Side, Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Planner } from '../contracts/planning.ts';
import type { TypeLike } from '../contracts/type.ts';
import { describeModel, type FieldDescription } from '../describe/describe-model.ts';
import { emitModel } from '../engines/codegen/compile-model.ts';
import { link, linkModel } from '../engines/link.ts';
import { DefinitionError } from '../issues/errors.ts';
import { activeRules } from '../model/variant.ts';
import { formatPath, type Path } from '../paths/path.ts';
import { reachableModels } from '../plan/named-sources.ts';
import { typeOfField } from '../types/field-type.ts';
import { nameOfType } from '../types/resolve-type.ts';
import { formatTable, indentCode } from './layout.ts';

const NOTED_OPTIONS = [
  'when',
  'transformer',
  'always',
  'reverser',
  'default',
  'strict',
  'absent',
  'bail',
  'patch',
  'partial',
  'deprecated',
] as const;

function places({ field, ...sides }: FieldDescription, side: Side): string {
  const layout = sides[side]?.layout;
  const spell = (path: Path): string => formatPath(path) || '(whole object)';
  switch (layout?.kind) {
    case undefined:
      return '-';
    case 'related': {
      const { relation } = layout;
      if (relation.kind === 'prefixed' && (side === 'in' || !relation.isMany))
        return `${relation.prefix}*`;
      return side === 'in' ? `(joined on ${relation.ownKey.join(' + ')})` : '(if included)';
    }
    case 'derived':
      return side === 'out' ? '-' : field.options.compute ? '(computed)' : '(constant)';
    case 'flattened':
      return spell([]);
    case 'packed':
      return spell(layout.path);
    case 'gathered':
    case 'placed':
      return layout.paths.map(spell).join(layout.kind === 'gathered' ? ' + ' : ' or ');
  }
}

function rowOf(described: FieldDescription, model: ModelDefinition, variant: Variant): string[] {
  const { field } = described;
  const { isTyped, type, converter } = typeOfField(field, model, variant);
  const notes = [
    ...(field.required ? ['required'] : field.nullable ? [] : ['not null']),
    ...(typeof field.options.required === 'function' ? ['required at times'] : []),
    ...(converter ? ['converter'] : []),
    ...(field.options.relation ? [field.options.relation.name] : []),
    ...NOTED_OPTIONS.filter((option) =>
      option === 'default' ? field.options.default !== undefined : field.options[option],
    ),
    ...activeRules(field.options.rules, variant).map(({ code }) => code),
  ];
  const typeName = isTyped ? nameOfType(type) : '(any)';
  return [
    field.place ? formatPath(field.place) : field.property,
    places(described, 'in'),
    places(described, 'out'),
    typeName,
    notes.join(', '),
  ];
}

function codeOf(model: ModelDefinition, planner: Planner): string {
  try {
    return indentCode(emitModel(linkModel(planner.rootModel(model)), link).body.source);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return error.mistakes.map((mistake) => `// ${mistake}`).join('\n');
  }
}

/**
 * A type's mapping as text: for each model a table of its fields, and then the code that is
 * generated for both directions.
 *
 * @example
 * console.log(explain(Order, { groups: ['admin'] }));
 */
export function explain(type: TypeLike, options?: MapOptions): string {
  beginCall(options);
  const routes = routesFor(options);
  routes.in.converter(type);
  const { variant } = routes.in.planner;
  const models = [...reachableModels([type], variant)];
  const header = ['property', 'reads', 'writes', 'type', 'notes'];
  const tables = models.map((model) => {
    const rows = describeModel(model, variant).fields.map((each) => rowOf(each, model, variant));
    return `${model.name}\n${formatTable([header, ...rows])}`;
  });
  const listings = models.flatMap((model) => [
    `// map to ${model.name}\n${codeOf(model, routes.in.planner)}`,
    `// toMap of ${model.name}\n${codeOf(model, routes.out.planner)}`,
  ]);
  return [...tables, ...listings].join('\n\n') || nameOfType(type);
}
