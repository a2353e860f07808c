// One application's models, as source text for Mapwright and for zod. Both read every field of each.

interface Field {
  readonly name: string;
  /** The decorators, and what follows the property's name. */
  readonly declared: readonly [decorators: string, typed: string];
  readonly zod: string;
}

/** Of every five models the first nests none, and each other one nests the two before it. */
const FAMILY = 5;

const field = (name: string, decorators: string, typed: string, zod: string): Field => ({
  name,
  declared: [decorators, typed],
  zod,
});

function nestedFieldsOf(at: number): Field[] {
  if (at % FAMILY === 0) {
    return [
      field('city', '@MapField(String)', '?: string', 'z.string().optional()'),
      field('lines', '@MapField([String])', '?: string[]', 'z.array(z.string()).optional()'),
    ];
  }
  const [one, many] = [at - 1, at - Math.min(2, at % FAMILY)].map((other) => `Model${other}`);
  return [
    field('owner', `@MapField(${one})`, `?: ${one}`, `${one}.optional()`),
    field('parts', `@MapField(() => [${many}])`, `?: ${many}[]`, `z.array(${many}).optional()`),
  ];
}

function fieldsOf(at: number): Field[] {
  const states = [`'new${at}'`, "'open'", "'closed'"];
  const fields = [
    field('id', '@MapField({ type: String, required: true })', '!: string', 'z.string()'),
    field(
      'title',
      '@MapField(String) @MaxLength(80)',
      '?: string',
      'z.string().max(80).optional()',
    ),
    field('email', '@MapField(String) @IsEmail()', '?: string', 'z.email().optional()'),
    field('note', '@MapField(String)', '?: string | null', 'z.string().nullish()'),
    field('weight', '@MapField(Number)', '?: number', 'z.number().optional()'),
    field(
      'count',
      '@MapField({ type: Number, default: 1 }) @Min(0)',
      '!: number',
      'z.number().min(0).default(1)',
    ),
    field(
      'price',
      '@MapField({ type: Number, transformer: (cents) => cents / 100 })',
      '?: number',
      'z.number().transform((cents) => cents / 100).optional()',
    ),
    field('isActive', '@MapField(Boolean)', '?: boolean', 'z.boolean().optional()'),
    field('created', '@MapField({ type: Date, required: true })', '!: Date', 'z.coerce.date()'),
    field('updated', '@MapField(Date)', '?: Date', 'z.coerce.date().optional()'),
    field(
      'state',
      `@MapField(enumOf([${states.join(', ')}]))`,
      `?: ${states.join(' | ')}`,
      `z.enum([${states.join(', ')}]).optional()`,
    ),
    field('tags', '@MapField([String])', ': string[] = []', 'z.array(z.string()).default([])'),
    field('scores', '@MapField([Number])', '?: number[]', 'z.array(z.number()).optional()'),
    ...nestedFieldsOf(at),
  ];
  // No two models have the same keys, so the compiler cannot answer for one from another.
  return fields.map((each) => ({ ...each, name: `${each.name}${at}` }));
}

function programOf(
  count: number,
  imports: string,
  declare: (model: string, fields: Field[]) => string,
  parse: (model: string) => string,
): string {
  const models = Array.from({ length: count }, (_, at) => {
    const [model, fields] = [`Model${at}`, fieldsOf(at)];
    return `${declare(model, fields)}
export function read${at}(json: unknown): unknown[] {
  const value: ${model} = ${parse(model)};
  return [${fields.map(({ name }) => `value.${name}`).join(', ')}];
}`;
  });
  return [imports, ...models].join('\n');
}

export const mapwrightProgram = (count: number): string =>
  programOf(
    count,
    `import { enumOf, map, MapField } from 'mapwright';
import { IsEmail, MaxLength, Min } from 'mapwright/validators';`,
    (model, fields) => `export class ${model} {
${fields.map(({ name, declared: [decorators, typed] }) => `  ${decorators} ${name}${typed};`).join('\n')}
}`,
    (model) => `map(json, ${model})`,
  );

export const zodProgram = (count: number): string =>
  programOf(
    count,
    "import * as z from 'zod';",
    (model, fields) => `export const ${model} = z.object({
${fields.map(({ name, zod }) => `  ${name}: ${zod},`).join('\n')}
});
export type ${model} = z.infer<typeof ${model}>;`,
    (model) => `${model}.parse(json)`,
  );
