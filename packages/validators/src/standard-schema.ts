import type { RuleFinding } from '@mapwright/core/declaring';
import { createRule, demand, type RuleDecorator, type RuleOptions } from './create-rule.ts';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface SchemaResult {
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** The part of the Standard Schema interface that `Validate` uses. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}

function toFinding({ message, path = [] }: SchemaIssue): RuleFinding {
  const keys = path.map((segment) => (typeof segment === 'object' ? segment.key : segment));
  return { message, path: keys.map((key) => (typeof key === 'number' ? key : String(key))) };
}

/**
 * Checks a value with any Standard Schema, such as one from zod or valibot. The value stays as it is,
 * whatever the schema would turn it into. Messages are the schema's own, and some libraries quote the
 * value in them. Code: `schema`.
 *
 * @example
 * defineMapping({ fields: { settings: { rules: [Validate(z.object({ theme: z.string() }))] } } });
 */
export function Validate(schema: StandardSchema, options?: RuleOptions): RuleDecorator {
  demand(
    'schema',
    typeof schema?.['~standard']?.validate === 'function',
    'it needs a Standard Schema',
  );
  return createRule(
    {
      code: 'schema',
      standardMessage: 'is not valid',
      test: (value: unknown) => schema['~standard'].validate(value),
      findings(result) {
        const { issues } = result as SchemaResult;
        // The presence of the list is what marks a failure, even if it is empty.
        return issues?.length === 0
          ? [{ path: [], message: 'is not valid' }]
          : (issues ?? []).map(toFinding);
      },
    },
    options,
  );
}
