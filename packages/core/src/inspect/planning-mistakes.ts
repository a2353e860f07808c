import { createRoutes } from '../api/routes.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import { defineType, modelType } from '../contracts/type-definition.ts';
import { DefinitionError } from '../issues/errors.ts';
import { allFields } from '../model/fields.ts';
import { groupsOn } from '../model/restrictions.ts';
import { variantOf } from '../model/variant.ts';
import { stringType } from '../types/string.ts';

/** The mistakes that any call would meet in reading these types, whatever its source and groups. No code is generated. */
export function planningMistakes(
  models: readonly ModelDefinition[],
  ...others: unknown[]
): string[] {
  const fields = models.flatMap(allFields);
  const groups = fields.flatMap((field) => groupsOn('in', field.options) ?? []);
  const sources = new Set([undefined, ...fields.map(({ options }) => options.source)]);
  const types = [...models.map(modelType), ...others];
  const all = defineType({
    ...stringType,
    plan: (context) => [...types, String].map((type) => context.plan(type)).at(-1)!,
  });
  return [...sources].flatMap((source) => {
    const routes = createRoutes(variantOf({ source, groups }));
    return [routes.in, routes.check].flatMap(({ planner }) => {
      try {
        planner.root(all);
        return [];
      } catch (error) {
        if (error instanceof DefinitionError) return error.mistakes;
        throw error;
      }
    });
  });
}
