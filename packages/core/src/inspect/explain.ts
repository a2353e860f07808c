import { isSelected } from '../access/select-fields.ts';
import { beginCall } from '../api/begin-call.ts';
import { routesFor } from '../api/routes.ts';
import type { MapOptions } from '../contracts/call-options.ts';
import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Planner } from '../contracts/planning.ts';
import type { TypeLike } from '../contracts/type.ts';
import { emitModel } from '../engines/codegen/compile-model.ts';
import { link, linkModel } from '../engines/link.ts';
import { DefinitionError } from '../issues/errors.ts';
import { fieldsFor, outputPathsOf, sourcePathsOf } from '../model/fields.ts';
import { formatPath } from '../paths/path.ts';
import { activeRules } from '../plan/constraint-steps.ts';
import { reachableModels } from '../plan/named-sources.ts';
import { typeOfField } from '../types/field-type.ts';
import { nameOfType } from '../types/resolve-type.ts';
import { formatTable, indentCode } from './layout.ts';

const NOTED_OPTIONS = ['when', 'transformer', 'always', 'reverser', 'default', 'strict'] as const;

function places(field: Field, side: Side, variant: Variant): string {
  if (!isSelected(field, side, variant)) return '-';
  const { relation } = field.options;
  if (relation?.kind === 'prefixed' && (side === 'in' || !relation.isMany))
    return `${relation.prefix}*`;
  if (relation)
    return side === 'in' ? `(joined on ${relation.ownKey.join(' + ')})` : '(if included)';
  if (field.isDerived && side === 'in') return field.options.compute ? '(computed)' : '(constant)';
  if (field.isDerived && field.dest.length === 0) return '-';
  const paths = side === 'in' ? sourcePathsOf(field) : outputPathsOf(field);
  return paths
    .map((path) => formatPath(path) || '(whole object)')
    .join(field.gather ? ' + ' : ' or ');
}

function rowOf(field: Field, model: ModelDefinition, variant: Variant): string[] {
  const { isTyped, type, converter } = typeOfField(field, model, variant);
  const notes = [
    ...(field.required ? ['required'] : field.nullable ? [] : ['not null']),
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
    places(field, 'in', variant),
    places(field, 'out', variant),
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
    const rows = fieldsFor(model, variant.source).map((field) => rowOf(field, model, variant));
    return `${model.name}\n${formatTable([header, ...rows])}`;
  });
  const listings = models.flatMap((model) => [
    `// map to ${model.name}\n${codeOf(model, routes.in.planner)}`,
    `// toMap of ${model.name}\n${codeOf(model, routes.out.planner)}`,
  ]);
  return [...tables, ...listings].join('\n\n') || nameOfType(type);
}
