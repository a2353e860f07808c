import * as original from 'class-transformer';
import * as ours from 'mapwright/class-transformer';
import { expect, test } from 'vitest';
import {
  type Class,
  Dice,
  KEYS,
  randomClasses,
  randomObject,
  randomOptions,
  shown,
} from './random-cases.ts';

const SEEDS = 800;

/** Buffer.from refuses values, and transforms can nest one without end. */
const ON_PURPOSE = new Set<unknown>(['ERR_INVALID_ARG_TYPE', 'too_deep', 'cycle']);

type Library = Pick<
  typeof ours,
  | 'plainToInstance'
  | 'instanceToPlain'
  | 'instanceToInstance'
  | 'plainToClassFromExist'
  | 'classToPlainFromExist'
  | 'classToClassFromExist'
>;

interface Case {
  readonly type: Class;
  readonly input: object;
  readonly other: (instanceRarity: number) => never;
  readonly options: ours.ClassTransformOptions | undefined;
}

/** For each function: how often an object of its input is an instance, and the call. */
const FUNCTIONS: [
  name: string,
  instanceRarity: number,
  call: (library: Library, given: Case) => unknown,
][] = [
  [
    'plainToInstance',
    8,
    (library, { type, input, options }) => library.plainToInstance(type, input, options),
  ],
  [
    'instanceToPlain',
    1.2,
    (library, { input, options }) => library.instanceToPlain(input, options),
  ],
  [
    'instanceToInstance',
    1.2,
    (library, { input, options }) => library.instanceToInstance(input, options),
  ],
  [
    'plainToClassFromExist',
    8,
    (library, { input, other, options }) => library.plainToClassFromExist(other(1), input, options),
  ],
  [
    'classToPlainFromExist',
    1.2,
    (library, { input, other, options }) => library.classToPlainFromExist(input, other(9), options),
  ],
  [
    'classToClassFromExist',
    1.2,
    (library, { input, other, options }) => library.classToClassFromExist(input, other(1), options),
  ],
];

test.each(FUNCTIONS)(
  '%s equals the original on random classes, options and inputs',
  (name, rarity, call) => {
    // With this key, the original would write into Object.prototype.toString.
    const keys = KEYS.filter((key) => key !== 'toString' || name !== 'classToPlainFromExist');
    const ourAccidents: string[] = [];
    const tally = { compared: 0, withTransforms: 0, withTags: 0 };
    for (let seed = 1; seed <= SEEDS; seed++) {
      const dice = new Dice(seed * 7919);
      const calls: string[] = [];
      const classes = randomClasses(dice, calls);

      for (let round = 0; round < 3; round++) {
        const [type, options, inputSeed] = [
          dice.pick(classes),
          randomOptions(dice, classes),
          dice.below(2 ** 30),
        ];
        const hasCycles = !!options?.enableCircularCheck;
        const observe = (library: Library) => {
          const again = new Dice(inputSeed);
          const make = (instanceRarity: number, cyclic = false) =>
            randomObject(again, { classes, instanceRarity, hasCycles: cyclic, keys }, 3);
          const instanceRarity = rarity < 2 && !again.oneIn(3) ? 1 : Math.ceil(rarity);
          const input = again.oneIn(6)
            ? [make(instanceRarity), make(instanceRarity)]
            : make(instanceRarity, hasCycles);
          const before = shown(input);
          calls.length = 0;
          try {
            const result = shown(call(library, { type, input, other: make as never, options }));
            return {
              result,
              calls: [...calls],
              changesInput: shown(input) !== before,
              error: undefined,
            };
          } catch (error) {
            return { error: error as Error };
          }
        };

        const [expected, actual] = [observe(original), observe(ours)];
        // By then, the shapes in this input have generated code.
        const afterWarmingUp =
          round === 0 ? Array.from({ length: 9 }, () => observe(ours)).at(-1) : actual;
        const place = `seed ${seed}, round ${round}`;
        if (expected.error) {
          const { code, issues } = (actual.error ?? {}) as {
            code?: string;
            issues?: { code: string }[];
          };
          if (actual.error && !ON_PURPOSE.has(code ?? issues?.[0]!.code))
            ourAccidents.push(`${place}: ${actual.error.stack}`);
          continue;
        }
        // The original meets an object again after it has changed that object's tag.
        if (expected.changesInput && hasCycles) continue;
        expect(actual, place).toEqual({ ...expected, changesInput: false });
        expect(afterWarmingUp, place).toEqual(actual);
        tally.compared++;
        tally.withTransforms += Number(expected.calls.length > 0);
        tally.withTags += Number(expected.changesInput);
      }
    }
    expect(ourAccidents).toEqual([]);
    expect(tally.compared).toBeGreaterThan(SEEDS * 2);
    expect(tally.withTransforms).toBeGreaterThan(SEEDS / 3);
    // Only from class to class does no tag come or go.
    expect(tally.withTags > 10).toBe(/plain/i.test(name));
  },
);
