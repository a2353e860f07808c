import { createRequire } from 'node:module';
import * as fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { generateClasses } from '../../packages/cli/src/generate/generate-classes.ts';
import { nameFields } from '../../packages/cli/src/generate/name-fields.ts';
import { SEED } from '../properties/random-models.ts';
import { DECORATORS, changedSamples, typeErrors } from './generated.ts';
import { ODD_KEYS, randomSamples } from './random-samples.ts';

const EVENTS: { name: string; examples: object[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

const caseOf = (samples: object[]) => ({
  samples,
  source: generateClasses(samples, { name: 'Root' }),
});

const github = EVENTS.map(({ name, examples }) => ({ name, ...caseOf(examples) }));
const withOddKeys = (value: (key: string, index: number) => unknown) =>
  Object.fromEntries(ODD_KEYS.map((key, index) => [key, value(key, index)]));
const odd = [
  caseOf([withOddKeys((_key, index) => index)]),
  caseOf([withOddKeys((key, index) => ({ [key]: index })), {}]),
  caseOf([withOddKeys((key) => [{ [key]: null }])]),
];
const cycle = caseOf([
  { name: 'a', team: { title: 't', lead: { name: 'b', team: { title: 'u', lead: null } } } },
]);
const random = fc.sample(randomSamples, { seed: SEED, numRuns: 30 }).map(caseOf);

test('there are GitHub payloads to test with', () => {
  expect(github.flatMap(({ samples }) => samples).length).toBeGreaterThan(300);
});

test.each(github)("GitHub's $name payloads come back", ({ source, samples }) => {
  expect(changedSamples(source, samples, DECORATORS.experimental)).toEqual([]);
});

describe.each(Object.entries(DECORATORS))('with %s decorators', (mode, settings) => {
  const pullRequest = github.find(({ name }) => name === 'pull_request')!;

  test('the classes compile under strict', () => {
    // Checking is slow and the events are much alike, so two modes take turns. Metadata adds only
    // checks of imports.
    const turn = mode === 'standard' ? 0 : 1;
    const share = [...github, ...random].filter((_, at) => at % 2 === turn);
    const cases = mode === 'metadata' ? [cycle] : [pullRequest, ...odd, cycle, ...share];
    expect(
      typeErrors(
        cases.map(({ source }) => source),
        settings,
      ),
    ).toBe('');
  });

  test('odd keys, classes that hold each other and a large payload come back', () => {
    for (const { source, samples } of [...odd, cycle, pullRequest])
      expect(changedSamples(source, samples, settings)).toEqual([]);
  });
});

test('random JSON comes back', () => {
  fc.assert(
    fc.property(randomSamples, (samples) => {
      expect(changedSamples(caseOf(samples).source, samples, DECORATORS.experimental)).toEqual([]);
    }),
    { seed: SEED, numRuns: 200 },
  );
});

test('a key reaches the code only inside a string, on one line and with nothing invisible', () => {
  const lines = odd[0]!.source.trimEnd().split('\n').slice(3, -1);
  const field =
    /^ {2}@MapField\((Number|\{ src: '([^'\\]|\\.)*', type: Number \})\) [\p{IDC}$]+!: number;$/u;
  expect(lines.filter((line) => !field.test(line))).toEqual(['export class Root {']);
  expect(lines).toHaveLength(ODD_KEYS.length + 1);
  expect(lines.join('')).not.toMatch(/\p{C}|[\u2028\u2029]/u);
});

test('whatever letter a key has, the compiler knows those of its property', () => {
  const letters = Array.from({ length: 0x2_0000 }, (_, code) => String.fromCodePoint(code)).filter(
    (letter) => /[\p{L}\p{M}]/u.test(letter) && !/\p{sc=Han}|\p{sc=Hangul}/u.test(letter),
  );
  const key = letters.map((letter) => `${letter}${letter} a${letter}`).join(' ');
  const unknown = Array.from(nameFields([key]).properties.get(key)!).filter(
    (letter) => !ts.isIdentifierPart(letter.codePointAt(0)!, ts.ScriptTarget.ES2022),
  );
  expect([...new Set(unknown)].map((letter) => letter.codePointAt(0)!.toString(16))).toEqual([]);
});
