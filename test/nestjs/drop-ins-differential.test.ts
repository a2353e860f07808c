import * as nest from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import * as validator from 'class-validator';
import { configure } from 'mapwright';
import * as ours from 'mapwright/nestjs';
import { lastValueFrom, of } from 'rxjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Dice, shown } from '../class-transformer/random-cases.ts';
import {
  calls,
  type Class,
  forget,
  GROUPS,
  KEYS,
  randomClasses,
  randomOptions,
  SCALARS,
} from '../class-validator/random-classes.ts';

const FIRST_SEED = Number(process.env.PROPERTY_SEED ?? 0) * 1e6;
const SEEDS = 120 * Number(process.env.PROPERTY_SCALE ?? 1);

function randomDtos(dice: Dice) {
  const classes = randomClasses(dice, validator);
  for (const { prototype } of classes) {
    dice.several(5, () => {
      const inner = dice.pick(classes);
      const decorate = dice.pick([
        Type(() => inner),
        Type(() => inner),
        Type(() => inner),
        Exclude(dice.some(2, { toPlainOnly: [true] })),
        Expose(dice.some(2, { groups: GROUPS })),
        Transform(({ value }) => (calls.push('Transform'), value ?? 'filled')),
        Transform(({ value }) => Object.assign([], { 2: value }), { toClassOnly: true }),
      ]);
      decorate(prototype, dice.pick(KEYS));
    });
  }
  return classes;
}

function randomValue(dice: Dice, depth: number): unknown {
  if (depth === 0 || dice.oneIn(2)) return dice.pick(SCALARS);
  const inner = () => randomValue(dice, depth - 1);
  return dice.pick<() => unknown>([
    () => randomBody(dice, depth - 1),
    () => randomBody(dice, depth - 1),
    () => dice.several(3, inner),
    () => Object.assign([], { 1: inner(), 4: inner() }),
    () => Buffer.from('ab'),
  ])();
}

function randomBody(dice: Dice, depth: number) {
  const odd = dice.oneIn(4) ? ['__proto__', 'constructor', 'prototype'] : ['extra'];
  const keys = [...KEYS, dice.pick(odd)].filter(() => dice.oneIn(2));
  return Object.fromEntries(keys.map((key) => [key, randomValue(dice, depth)]));
}

const randomInput = (dice: Dice) => (dice.oneIn(5) ? randomValue(dice, 3) : randomBody(dice, 3));

function randomPipeOptions(dice: Dice, classes: Class[]) {
  const own: object = dice.some(5, {
    disableErrorMessages: [true],
    errorHttpStatusCode: [422],
    errorFormat: ['grouped'],
    maxErrorMessagesLength: [60],
    expectedType: classes,
    validateCustomDecorators: [true],
    transformOptions: [{ groups: ['x'] }, { exposeUnsetFields: false }],
    exceptionFactory: [
      (errors) => new nest.BadRequestException(shown(errors)),
      async (errors) => new nest.ConflictException(shown(errors)),
    ],
  });
  return { ...randomOptions(dice), ...own, ...(dice.oneIn(2) && { transform: true }) };
}

type Run = (from: typeof nest | typeof ours, dice: Dice, classes: Class[]) => [unknown, unknown];

const SUBJECTS: Record<string, Run> = {
  ValidationPipe(from, dice, classes) {
    const input = randomInput(dice);
    const metadata = {
      type: dice.pick(['body', 'body', 'query', 'param', 'custom'] as const),
      metatype: dice.oneIn(8)
        ? dice.pick([String, Boolean, Array, undefined, { ENUM: 'a' } as never, class {}])
        : dice.pick(classes),
      data: dice.pick([undefined, 'key']),
    };
    const pipe = new from.ValidationPipe(randomPipeOptions(dice, classes));
    return [input, pipe.transform(input, metadata)];
  },
  ParseArrayPipe(from, dice, classes) {
    const items = dice.several(3, () => randomInput(dice));
    const input = dice.oneIn(5) ? dice.pick([undefined, '1,2', '{"a":1}', 7]) : items;
    const pipe = new from.ParseArrayPipe({
      ...randomPipeOptions(dice, classes),
      ...(dice.some(2, { optional: [true], stopAtFirstError: [false] }) as object),
      items: dice.pick([...classes, Number]),
    });
    return [input, pipe.transform(input, { type: 'body' })];
  },
  ClassSerializerInterceptor(from, dice, classes) {
    const instance = () =>
      Object.assign(new (dice.pick(classes))(), { a: 1, b: { c: 2 }, d: null });
    const input = dice.pick([instance(), [instance(), null], { ...instance() }, 'text', undefined]);
    const options = () => dice.some(2, { type: classes, groups: GROUPS, strategy: ['excludeAll'] });
    const handler = () => {};
    nest.SerializeOptions(options())(handler);
    const context = { getHandler: () => handler, getClass: () => Object, getType: () => 'http' };
    const interceptor = new from.ClassSerializerInterceptor(new Reflector(), options());
    const observable = interceptor.intercept(context as never, { handle: () => of(input) });
    return [input, Promise.resolve(observable).then(lastValueFrom)];
  },
};

async function outcomeOf(run: Run, from, seed: number, classes: Class[]) {
  calls.length = 0;
  const [input, pending] = run(from, new Dice(seed), classes);
  const answer = await (pending as Promise<unknown>).then(
    (value) => ({ status: 200, value: shown(value), isInput: value === input }),
    (error) => ({ status: error.getStatus?.() ?? 500, value: shown(error.getResponse?.()) }),
  );
  return { ...answer, input: shown(input), calls: [...calls] };
}

describe.each([true, false])('with codegen %s', (codegen) => {
  beforeAll(() => {
    configure({ codegen });
    validator.useContainer({ get: (type) => new type() });
  });
  afterAll(() => {
    configure({ codegen: true });
    validator.useContainer(undefined as never);
  });

  test.each(Object.entries(SUBJECTS))("%s gives the answers of Nest's", async (name, run) => {
    const statuses: number[] = [];
    for (let count = 0; count < SEEDS; count++) {
      const seed = FIRST_SEED + count * 2 + Number(codegen);
      const classes = randomDtos(new Dice(seed));
      for (let round = 0; round < 12; round++) {
        const expected = await outcomeOf(run, nest, seed * 12 + round, classes);
        const actual = await outcomeOf(run, ours, seed * 12 + round, classes);
        statuses.push(expected.status);
        expect(actual, `seed ${seed}, round ${round}`).toEqual(expected);
      }
      forget(validator, classes);
    }
    const shareOf = (status) => statuses.filter((each) => each === status).length / statuses.length;
    expect(shareOf(200)).toBeGreaterThan(0.15);
    expect(shareOf(400) > 0.15).toBe(name.endsWith('Pipe'));
  });
});
