import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUILT_PATHS, compileErrors } from './compile.ts';

const folder = mkdtempSync(join(tmpdir(), 'mapwright-messages-'));
afterAll(() => rmSync(folder, { recursive: true }));

const gives = (value, property) =>
  `{ 'the field gives': ${value}; 'but the property holds': ${property}; }`;
const checks = (value, property) =>
  `{ 'the rule checks': ${value}; 'but the property holds': ${property}; }`;

const MISFITS = [
  ['@MapField(Number) name!: string', gives('number', 'string')],
  ['@MapField({ type: Date }) day?: string', gives('Date', 'string | undefined')],
  ['@MapField([Number]) items!: string[]', gives('number[]', 'string[]')],
  ['@MapField(Ink) pen!: Pen', gives('Ink', 'Pen')],
  ['@MapField(() => [Ink]) pens!: Pen[]', gives('Ink[]', 'Pen[]')],
  ['@MapField({ type: Date, transformer: (day) => +day }) day!: Date', gives('number', 'Date')],
  ['@MapField(Number) accessor name = ""', gives('number', 'string')],
  ['@MapField(Number) get name() { return "" }', gives('number', 'string')],
  ['@MapField(Number) set name(_name: string) {}', gives('number', 'string')],
  ['@mapping(Boolean) name!: string', gives('boolean', 'string')],
  ['@ManyToOne(() => Ink) pen!: Pen', gives('Ink', 'Pen')],
  ['@OneToMany(Pen, {}) pens!: Pen', gives('Pen[]', 'Pen')],
  ['@Min(3) name!: string', checks('Numeric', 'string')],
  ['@IsEmail() emails!: string[]', checks('string', 'string[]')],
];

/** Each with what its first line says, and its most lines. */
const WRONG_OPTIONS = [
  ["{ type: Number, default: 'none' }", "Type 'string' is not assignable to type 'number |", 1],
  ['{ type: Number, requierd: true }', "'requierd' does not exist", 1],
  ['{ type: Number, transformer: (text: string) => +text }', "to type 'Transformers<number,", 4],
] as const;
const WRONG_FIELDS = [
  ['Number', `to type '${gives('number', 'string')}`, 2],
  ["{ type: Date, src: 'c' }", `to type '${gives('Date', 'string')}`, 2],
  ['{ type: String, transformer: (text) => text.length }', gives('number', 'string'), 2],
  ['ManyToOne(() => Pen)', `to type '${gives('Pen', 'string')}`, 2],
  ['{ type: String, default: 1 }', "{ 'the default is': 1; 'but the field gives': string; }", 2],
  ['{ type: String, requierd: true }', `{ 'there is no option named': "requierd"; }`, 2],
  ['{ type: String, required: 1 }', "Type 'number' is not assignable to type 'boolean |", 1],
  [
    '{ type: String, transformer: (size: number) => size.toFixed() }',
    "to type 'Transformers<string>",
    4,
  ],
] as const;

const withMember = (member) => `{ class Sample { ${member} } void Sample; }`;
const withOptions = (options) => withMember(`@MapField(${options}) size!: number`);
const withField = (field) => `defineMapping({ target: Ink, fields: { colour: ${field} } });`;

const PROGRAM = [
  "import { defineMapping, ManyToOne, MapField, mapping, OneToMany } from 'mapwright';",
  "import { IsEmail, Min } from 'mapwright/validators';",
  "class Pen { width = 0 } class Ink { colour = '' }",
  ...MISFITS.map(([member]) => withMember(member)),
  ...WRONG_OPTIONS.map(([options]) => withOptions(options)),
  ...WRONG_FIELDS.map(([field]) => withField(field)),
];

describe.each([false, true])('experimentalDecorators: %s', (experimentalDecorators) => {
  let errors: string[];
  beforeAll(() => {
    const file = join(folder, 'mistakes.ts');
    writeFileSync(file, PROGRAM.join('\n'));
    errors = compileErrors([file], { experimentalDecorators, paths: BUILT_PATHS }).split(
      /^(?=\S)/m,
    );
  }, 60_000);
  const linesAbout = (code) =>
    errors
      .filter((error) => error.includes(`mistakes.ts(${PROGRAM.indexOf(code) + 1},`))
      .flatMap((error) => error.trimEnd().split('\n'));

  test.each(MISFITS)('%s is explained in one line, after the heading', (member, sentence) => {
    expect(linesAbout(withMember(member))).toEqual([
      expect.stringMatching(/error TS124[01]: Unable to resolve signature/),
      `  The 'this' context of type 'void' is not assignable to method's 'this' of type '${sentence}'.`,
    ]);
  });

  test.each([
    ...WRONG_OPTIONS.map(([options, ...rest]) => [withOptions(options), ...rest] as const),
    ...WRONG_FIELDS.map(([field, ...rest]) => [withField(field), ...rest] as const),
  ])('%s is explained in the first line', (code, sentence, mostLines) => {
    const lines = linesAbout(code);
    expect(lines[0]).toContain(sentence);
    expect(lines.length).toBeLessThanOrEqual(mostLines);
  });
});
