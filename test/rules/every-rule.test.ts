import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import * as original from 'class-validator';
import { check, schemaOf } from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import * as rules from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { isValidSpec } from '../specs/format-schema.ts';
import { CASES } from './cases.ts';
import { corpusOf, issuesFor, modelWith, ruleOf } from './corpus.ts';

const LEFT_OUT = `IsString IsNumber IsBoolean IsDate IsEnum IsArray IsObject IsInstance IsOptional
  IsDefined Allow ValidateIf ValidateNested ValidatePromise ValidateBy ValidatorConstraint
  IsPhoneNumber`.split(/\s+/);

/** Their `format` keywords are narrower than the checks. */
const WITH_NARROW_FORMAT = ['IsEmail', 'IsUrl'];

const NAMES = Object.keys(rules).filter((name) => !['defineRule', 'Validate'].includes(name));

test('each decorator of class-validator is here, or left out on purpose', () => {
  const main = createRequire(import.meta.url).resolve('class-validator');
  const folder = join(dirname(main), 'decorator');
  const decorators = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [
      ...readFileSync(join(folder, file), 'utf8').matchAll(/^function ([A-Z]\w+)/gm),
    ])
    .map(([, name]): string => name!);
  expect(decorators.filter((name) => !(name in rules)).sort()).toEqual([...LEFT_OUT].sort());
});

test('each rule has a case and is in the docs', () => {
  expect([...new Set(CASES.map(([name]) => name))].sort()).toEqual([...NAMES].sort());
  const page = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
  expect(NAMES.filter((name) => !page.includes(`\`${name}(`))).toEqual([]);
});

function originalVerdict(name: string, args: readonly unknown[]): (a: unknown) => boolean {
  class Holder {
    a: unknown;
  }
  Reflect.get(original, name)(...structuredClone(args))(Holder.prototype, 'a');
  return (a) => {
    try {
      return original.validateSync(Object.assign(new Holder(), { a })).length === 0;
    } catch (error) {
      if (error instanceof URIError) return false;
      throw error;
    }
  };
}

describe.each(CASES)('%s %j', (name, args, values) => {
  const corpus = corpusOf(values);
  const rule = ruleOf(name, ...args);
  const model = modelWith(rule);
  const accepts = (value: unknown) => issuesFor(model, value).length === 0;

  test('gives the verdicts of class-validator', () => {
    const expected = originalVerdict(name, args);
    expect(new Set(values.map(accepts))).toEqual(new Set([true, false]));
    expect(corpus.filter((value) => accepts(value) !== expected(value))).toEqual([]);
  });

  test('has its name as its code, and one message for all values', () => {
    const code = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
    const issues = corpus
      .flatMap((value) => issuesFor(model, value))
      .filter((issue) => issue.code !== 'invalid_type');
    expect([...new Set(issues.map((issue) => `${issue.code}: ${issue.message}`))]).toEqual([
      expect.stringMatching(new RegExp(`^${code}: [^{}]+$`)),
    ]);
  });

  test('has keywords that refuse nothing that it accepts', () => {
    const validateFormats = !WITH_NARROW_FORMAT.includes(name);
    const ajv = addFormats(new Ajv({ strictTypes: false, validateFormats }));
    const fits = ajv.compile(schemaOf(model)['~standard'].jsonSchema.input({ target: 'draft-07' }));
    expect([...corpus, null].filter((a) => accepts(a) && !fits({ a }))).toEqual([]);
  });

  test('is saved and loaded with its arguments and options', () => {
    const options = { each: true, message: 'no', groups: ['g'] };
    const withOptions = modelWith(ruleOf(name, ...args, options));
    const spec = JSON.parse(JSON.stringify(saveMapping(withOptions)));
    expect(isValidSpec(spec)).toBe(true);
    const loaded = loadMapping(spec);
    expect(saveMapping(loaded)).toEqual(spec);
    const issues = issuesFor(loaded, corpus, { groups: ['g'] });
    expect(issues).toEqual(issuesFor(withOptions, corpus, { groups: ['g'] }));
    expect(issues.map((issue) => issue.message)).toContain('no');
    expect(issuesFor(loaded, corpus)).toEqual([]);
  });

  test('is found by check on a type that it does not fit', () => {
    const fitsAnything = /^(Equals|NotEquals|Is(Not)?(In|Empty))$/.test(name);
    expect(check(modelWith(rule, Boolean))).toHaveLength(fitsAnything ? 0 : 1);
  });
});
