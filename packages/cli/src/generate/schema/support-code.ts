import { NAMES_IN_USE } from '../reserved-names.ts';

/** A scheme, and no white space. `IsUrl` would refuse `urn:` and `mailto:`, and take `example.com`. */
export const URI = /^[a-z][a-z\d+.-]*:\S*$/i;

interface SupportCode {
  readonly imports: readonly string[];
  readonly code: string;
}

function openJson(name: string, type: string, kind: string, isOther: string): SupportCode {
  const code = `/** Any ${kind}, as it is. */
const ${name} = codec({
  decode(value: unknown): ${type} {
    if (${isOther})
      throw new InvalidValue('expected ${kind}', { code: 'invalid_type' });
    return value as ${type};
  },
  encode: (value) => value,
  jsonSchema: { type: '${kind}' },
});`;
  return { imports: ['codec', 'InvalidValue'], code };
}

/** What a module declares for itself, where it needs it. */
export const SUPPORT_CODE = new Map<string, SupportCode>([
  [
    'jsonValue',
    {
      imports: ['codec'],
      code: `/** Any value, as it is. */
const jsonValue = codec({ decode: (value: unknown) => value, encode: (value) => value });`,
    },
  ],
  [
    'jsonObject',
    openJson(
      'jsonObject',
      'Record<string, unknown>',
      'object',
      "typeof value !== 'object' || Array.isArray(value)",
    ),
  ],
  ['jsonArray', openJson('jsonArray', 'unknown[]', 'array', '!Array.isArray(value)')],
  [
    'IsUri',
    {
      imports: ['defineRule', 'type RuleOptions'],
      code: `const IsUri = (options?: RuleOptions) =>
  defineRule({
    code: 'is_uri',
    message: 'must be an absolute URI',
    test: (text: string) => ${String(URI)}.test(text),
    jsonSchema: { format: 'uri' },
    ...options,
  });`,
    },
  ],
]);

/** What a module may import from `mapwright/validators`. */
export const FROM_VALIDATORS: readonly string[] = `
  ArrayMaxSize ArrayMinSize ArrayNotContains ArrayUnique defineRule IsDivisibleBy IsEmail IsFQDN IsIn
  IsInt IsIP IsNegative IsNotEmpty IsNotEmptyObject IsPositive IsUUID Matches Max MaxLength Min MinLength
  NotEquals RuleOptions`
  .trim()
  .split(/\s+/);

export const SCHEMA_NAMES_IN_USE: readonly string[] = [
  ...NAMES_IN_USE,
  ...FROM_VALIDATORS,
  ...'InvalidValue IsUri RegExp Uint8Array'.split(' '),
];
