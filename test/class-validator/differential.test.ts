import * as latest from 'class-validator';
import * as last14 from 'class-validator-0.14';
import * as first14 from 'class-validator-0.14.0';
import { configure } from 'mapwright';
import { afterEach, describe, expect, test } from 'vitest';
import { functionsFor } from '../../packages/compat/src/class-validator/functions.ts';
import { Dice, shown } from '../class-transformer/random-cases.ts';
import {
  calls,
  type Class,
  decorateAtRandom,
  forget,
  type Library,
  randomClasses,
  randomInstance,
  randomOptions,
} from './random-classes.ts';

const FIRST_SEED = Number(process.env.PROPERTY_SEED ?? 0) * 1e6;
const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

/** Says where in the input each target and value is, which is shorter and stricter than showing it. */
function labelsOf(root: unknown, labels = new Map()) {
  if (typeof root !== 'object' || !root || labels.has(root)) return labels;
  labels.set(root, `#${labels.size}`);
  const inner = root instanceof Map || root instanceof Set ? root.values() : Object.values(root);
  for (const each of inner) labelsOf(each, labels);
  return labels;
}

function described(errors, labels, library: Library) {
  return errors?.map((error) => {
    const copy = { isError: error instanceof library.ValidationError, ...error };
    for (const key of ['target', 'value'])
      if (key in copy)
        copy[key] = labels.get(copy[key]) ?? copy[key]?.constructor.name ?? copy[key];
    if (typeof error.value !== 'object' && 'value' in error) copy.value = error.value;
    if (error.children) copy.children = described(error.children, labels, library);
    return copy;
  });
}

/** The original can throw after it has answered, into a promise that nobody holds. That gives undefined. */
async function unlessItCrashes<T>(run: () => Promise<T>) {
  const listeners = process.listeners('unhandledRejection');
  let hasCrashed = false;
  process.removeAllListeners('unhandledRejection');
  process.on('unhandledRejection', () => (hasCrashed = true));
  try {
    const outcome = await run();
    return hasCrashed ? undefined : outcome;
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
}

async function outcomeOf(functions, name: string, seed: number, classes: Class[], library) {
  const dice = new Dice(seed);
  const [input, options] = [randomInstance(dice, classes), randomOptions(dice)];
  const labels = labelsOf(input);
  calls.length = 0;
  const result = functions[name](input, options);
  const show = (errors) => shown(described(errors, labels, library));
  const errors = name === 'validateSync' ? show(result) : await result.then(show, show);
  await new Promise(setImmediate);
  return { errors, calls: [...calls], input: shown(input) };
}

describe.each([
  ['0.15', latest, 250],
  ['0.14.4', last14, 60],
  ['0.14.0', first14, 60],
] as [string, Library, number][])('against class-validator %s', (_version, library, seeds) => {
  afterEach(() => {
    configure({ codegen: true });
    library.useContainer(undefined as never);
  });

  test.each([true, false])('errors, calls and changes agree (codegen: %s)', async (codegen) => {
    configure({ codegen });
    const ours = functionsFor(library);
    library.useContainer({
      get(type) {
        if (['Silent', 'Worded'].includes(type.name)) calls.push(`container ${type.name}`);
        return new type();
      },
    });
    const seen = new Set<string>();
    let compared = 0;
    for (let count = 0; count < seeds * SCALE; count++) {
      const seed = FIRST_SEED + count * 2 + Number(codegen);
      const dice = new Dice(seed);
      const classes = randomClasses(dice, library);
      for (let round = 0; round < 8; round++) {
        if (round >= 5) decorateAtRandom(dice, library, dice.pick(classes), 1);
        const name = dice.pick(['validate', 'validate', 'validateSync', 'validateOrReject']);
        const outcome = (functions) =>
          outcomeOf(functions, name, seed * 8 + round, classes, library);
        const expected = await unlessItCrashes(() => outcome(library));
        if (!expected) continue;
        compared++;
        expect(await outcome(ours), `${name}, seed ${seed}, round ${round}`).toEqual(expected);
        for (const [word] of expected.errors.matchAll(/\w+|^\[\]$/g)) seen.add(word);
      }
      forget(library, classes);
    }
    expect(compared).toBeGreaterThan(seeds * SCALE * 8 * 0.98);
    const kinds = ['contexts', 'nestedValidation', 'whitelistValidation', 'unknownValue', 'rule0'];
    expect([...kinds, 'isDefined', '[]'].filter((word) => !seen.has(word))).toEqual([]);
  });
});
