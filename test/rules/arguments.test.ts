import { loadMapping } from 'mapwright/specs';
import * as rules from 'mapwright/validators';
import { expect, test } from 'vitest';
import { mistakesOf } from '../behaviour/support/failures.ts';
import { issuesFor, modelWith, ruleOf } from './corpus.ts';

test.each<[string, ...unknown[]]>([
  ['IsAlpha', 'xx-XX'],
  ['IsAlphanumeric', 7],
  ['IsIdentityCard', 'toString'],
  ['IsPostalCode', 'nl'],
  ['IsTaxId', 'any'],
  ['IsMobilePhone', ''],
  ['IsMobilePhone', []],
  ['IsMobilePhone', ['en-GB', 'xx']],
  ['IsMobilePhone', ['any']],
  ['IsMobilePhone', 'en-GB', { strict: true }],
  ['IsPassportNumber'],
  ['IsPassportNumber', 'fr'],
  ['IsHash', 'sha3'],
  ['IsHash', { each: true }],
  ['IsISBN', 11],
  ['IsRgbColor', 'no'],
  ['IsNumberString', { locale: 'xx' }],
  ['IsDecimal', { decimal_digits: '3,1' }],
  ['IsCurrency', { symbol: '$(' }],
  ['IsCurrency', { digits_after_decimal: [] }],
  ['IsStrongPassword', { returnScore: true }],
  ['IsMACAddress', { eui: '32' }],
  ['IsIBAN', { whitelist: ['QQ'] }],
  ['IsUUID', []],
  ['IsUUID', [4, 9]],
  ['IsMongoId', { eahc: true }],
  ['IsByteLength', 3, 2],
  ['Contains', ''],
  ['NotContains', 7],
  ['ArrayContains', 'a'],
  ['ArrayNotContains'],
  ['IsNotEmptyObject', { nullable: 1 }],
])('%s refuses the argument %j', (name, ...args) => {
  expect(mistakesOf(() => ruleOf(name, ...args))).toEqual([expect.stringMatching(/^the rule /)]);
});

test.each(['IsMongoId', 'IsAlpha', 'IsISO8601', 'IsMobilePhone', 'IsIBAN'])(
  '%s takes options in place of its arguments, and notices missing parentheses',
  (name) => {
    const model = modelWith(ruleOf(name, { each: true, message: 'no' }));
    expect(issuesFor(model, ['?'])).toMatchObject([{ path: ['a', 0], message: 'no' }]);
    mistakesOf(() => ruleOf(name, class {}.prototype, 'a'));
    mistakesOf(() => ruleOf(name, undefined, { kind: 'field', addInitializer() {} }));
  },
);

test.each([
  [{ use: 'IsPostalCode', locale: 'QQ' }, /locale must be/],
  ['IsHash', /is required/],
  [{ use: 'IsUUID', version: 4, versions: ['7'] }, /not both/],
])('a spec refuses %j', (rule, mistake) => {
  expect(() => loadMapping({ version: 1, fields: { a: { rules: [rule] } } })).toThrow(mistake);
});

test.each<[rules.RuleDecorator, accepted: unknown, refused: unknown]>([
  [rules.IsPostalCode(), '41700', '?'],
  [rules.IsIdentityCard(), '00000023T', '?'],
  [rules.IsLatitude(), 1e-7, NaN],
  [rules.IsNotEmptyObject(), new Map([['a', 1]]), { a: undefined }],
  [rules.ArrayContains([{ id: 1 }]), new Set([{ id: 1 }]), [{ id: 2 }]],
  [rules.NotEquals(new Date(0)), new Date(1), new Date(0)],
])('a documented difference from class-validator: %#', (rule, accepted, refused) => {
  const model = modelWith(rule);
  expect([accepted, refused].map((value) => issuesFor(model, value).length)).toEqual([0, 1]);
});
