import { restrictionOf } from '../access/select-fields.ts';
import type { Field, FieldDeclaration, ModelDefinition } from '../contracts/model.ts';
import { keptDeclarations, keptRules } from '../mappings/base-model.ts';
import { type Declarations, emptyDeclarations } from '../model/declarations.ts';
import { fieldsFor, standaloneFields } from '../model/fields.ts';
import type { Part } from './derived-class.ts';

/** The fields of a base that pass a test, with all that holds for them. */
export function partOf(base: ModelDefinition, isKept: (key: string) => boolean): Part {
  // `create` builds the base's class.
  const { create: _create, rules, ...options } = base.options;
  const fields = standaloneFields(base);
  const keeps = ({ key }: Field): boolean => isKept(key);
  // A call can ask to keep unknown keys too.
  const couldComeBack = (field: Field): boolean =>
    options.unknownKeys === 'keep' ||
    (!field.isComputed && !!(restrictionOf('in', field) || restrictionOf('out', field)));
  const kept = keptRules(rules, fields, keeps);
  const mistakes = [...base.mistakes];
  if (kept.hasUnclear)
    mistakes.push(
      `a rule across the fields of ${base.name} may read one that is left out; say in its needs which it reads`,
    );
  const { from, convertKeys } = base.mapping?.settings ?? {};
  if (from ?? convertKeys)
    mistakes.push(`${base.name} has from or convertKeys, which a class cannot have; use extends`);
  return {
    base,
    fields: keptDeclarations(fields, base, keeps, couldComeBack),
    options: { ...options, rules: kept.rules },
    mistakes,
    initialises: isKept,
  };
}

/** Nothing is demanded or filled in, but null is refused where it was. */
export function asPartial(part: Part): Part {
  const loosened = (declaration: FieldDeclaration, field: Field): FieldDeclaration => {
    const { default: _default, ...options } = declaration.options;
    // A condition still says whether null is refused.
    const required = typeof options.required === 'function' && options.required;
    const nullable = options.nullable ?? (field.nullable ? undefined : false);
    return { ...declaration, options: { ...options, required, nullable, partial: true } };
  };
  const { base } = part;
  const fields = part.fields.map((declaration) => {
    const ofSource = fieldsFor(base, declaration.options.source);
    return loosened(
      declaration,
      ofSource.find(({ key }) => key === declaration.property)!,
    );
  });
  return { ...part, fields, initialises: () => false };
}

export function declarationsOfPart({
  fields,
  options,
  mistakes,
}: Pick<Part, 'fields' | 'options' | 'mistakes'>): Declarations {
  return {
    ...emptyDeclarations(),
    fields: [...fields],
    options: [options],
    modelMistakes: mistakes,
  };
}
