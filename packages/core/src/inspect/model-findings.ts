import { pathsOfModel } from '../access/model-paths.ts';
import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Planner } from '../contracts/planning.ts';
import { typesIn } from '../describe/describe-type.ts';
import { allFields } from '../model/fields.ts';
import { unknownKeysOf } from '../model/variant.ts';
import { formatPath } from '../paths/path.ts';
import { reachableModels } from '../plan/named-sources.ts';
import { typeOfField } from '../types/field-type.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { fieldFindings } from './field-findings.ts';
import type { Finding } from './finding.ts';
import { foreignDecorators } from './foreign-decorators.ts';

function sharedOutputs(model: ModelDefinition, variant: Variant): Finding[] {
  const writers = new Map<string, Field>();
  return pathsOfModel(model, 'out', variant).flatMap(({ path, field }): Finding[] => {
    const place = formatPath(path);
    const earlier = writers.get(place);
    writers.set(place, field);
    if (!earlier) return [];
    const message = `${field.owner}: overwrites what ${earlier.owner} writes to ${place}; give one a dest, or only: 'in'`;
    return [{ code: 'shared_output', message }];
  });
}

function noFields(model: ModelDefinition, variant: Variant): Finding[] {
  if (model.fields.length > 0 || unknownKeysOf(model, variant) === 'keep') return [];
  const cure = model.mapping ? 'list them in fields' : 'declare each with @MapField';
  return [
    {
      code: 'no_fields',
      message: `${model.name}: has no fields, so nothing is read or written; ${cure}`,
    },
  ];
}

/** The likely mistakes in the models that a type reaches. */
export function modelFindings(type: unknown, checking: Planner): Finding[] {
  const { variant } = checking;
  const models = [...reachableModels([type], variant)];
  const fields = models.flatMap(allFields);
  const types = models.flatMap((model) =>
    allFields(model).map((field) => typeOfField(field, model, variant).type),
  );
  // A member of a union may be nothing but its tag.
  const unions = [type, ...types].flatMap(typesIn).filter(({ kind }) => kind === 'union');
  const members = new Set(unions.flatMap(({ parts }) => parts.map(modelOfType)));
  return models.flatMap((model) => [
    ...allFields(model).flatMap((field) => fieldFindings(field, model, fields, checking)),
    ...sharedOutputs(model, variant),
    ...(members.has(model) ? [] : noFields(model, variant)),
    ...foreignDecorators(model).map((message): Finding => ({ code: 'foreign_decorator', message })),
  ]);
}
