import { hierarchyRecords, manyClassRecords } from './generated-classes.ts';
import {
  badOrders,
  type Json,
  orders,
  payments,
  pullRequestEvents,
  sparseUsers,
  tables,
  textualUsers,
  users,
  variedUsers,
} from './records.ts';
import { badPurchases, badSignUps, purchases, searches, signUps } from './requests/inputs.ts';

/** How one contender does one workload. */
export interface Entry {
  /** The timed step. A promise is awaited. */
  readonly run: (input: Json) => unknown;
  /** Makes the input of `run` from a record, before timing. */
  readonly prepare?: (record: Json) => unknown;
}

export type Entries = Record<string, () => Entry>;

export interface Workload {
  readonly title: string;
  readonly records: () => Json[];
  /** Long enough to hold several passes, and their share of garbage collection. */
  readonly turnMilliseconds: number;
  /** The contender that the others are divided by. */
  readonly baseline: string;
  /** The contenders. A number is the most that its ratio may be. */
  readonly contenders: Record<string, number | null>;
  /** The workload that this one repeats in processes that may not generate code. */
  readonly withoutEval?: string;
}

export const FORBID_EVAL = '--disallow-code-generation-from-strings';

const PEERS = {
  'class-transformer': null,
  automapper: null,
  zod: null,
  arktype: null,
  valibot: null,
  typia: null,
};
const { automapper: _validatesNothing, ...VALIDATING_PEERS } = PEERS;

function workload(
  title: string,
  records: () => Json[],
  contenders: Workload['contenders'],
  baseline = 'hand-written',
): Workload {
  return {
    title,
    records,
    baseline,
    contenders,
    turnMilliseconds: title.startsWith('Join') ? 150 : 40,
  };
}

function withoutEval(repeated: string, title: string, records: () => Json[]): Workload {
  const contenders = { mapperFor: null, zod: null, valibot: null };
  return { ...workload(`${title}, without eval`, records, contenders), withoutEval: repeated };
}

export const WORKLOADS: Record<string, Workload> = {
  flat: workload('Flat', users, { mapperFor: 1.1, map: 1.6, standard: null, ...PEERS }),
  nested: workload('Nested', orders, {
    mapperFor: 0.7,
    map: null,
    standard: null,
    interpreter: 3,
    ...PEERS,
  }),
  undated: workload('Nested without its date', orders, { mapperFor: 1.2 }),
  reverse: workload('Reverse of nested', orders, { mapperFor: 0.35, map: null, ...PEERS }),
  rules: workload('Nested with 10 rules', orders, { mapperFor: 0.9, ...VALIDATING_PEERS }),
  flatWithoutEval: withoutEval('flat', 'Flat', users),
  nestedWithoutEval: withoutEval('nested', 'Nested', orders),
  reverseWithoutEval: withoutEval('reverse', 'Reverse of nested', orders),
  rulesWithoutEval: withoutEval('rules', 'Nested with 10 rules', orders),
  wholeWay: workload(
    'From JSON text to an instance and back',
    () => orders().map((order) => JSON.stringify(order)),
    { mapperFor: null, 'hand-written': null, 'class-transformer': null },
    'json-alone',
  ),
  dropInFlat: workload(
    'Flat, class-transformer classes',
    users,
    { 'drop-in': 0.1 },
    'class-transformer',
  ),
  dropInNested: workload(
    'Nested, class-transformer classes',
    orders,
    { 'drop-in': 0.1 },
    'class-transformer',
  ),
  dropInReverse: workload(
    'Reverse, class-transformer classes',
    orders,
    { 'drop-in': 0.1 },
    'class-transformer',
  ),
  autoMappingFlat: workload(
    'Flat, auto-mapping classes',
    users,
    { 'auto-mapping-entry': 0.1, 'hand-written': null },
    'auto-mapping',
  ),
  autoMappingNested: workload(
    'Nested, auto-mapping classes',
    orders,
    { 'auto-mapping-entry': 0.1, 'hand-written': null },
    'auto-mapping',
  ),
  mapperFactoryFlat: workload('Flat, mapper-factory classes', users, {
    'mapper-factory-entry': null,
  }),
  mapperFactoryNested: workload('Nested, mapper-factory classes', orders, {
    'mapper-factory-entry': null,
  }),
  mapperFactoryReverse: workload('Reverse, mapper-factory classes', orders, {
    'mapper-factory-entry': null,
  }),
  pipeQuery: workload(
    'NestJS, a query',
    searches,
    { pipe: 0.1, 'interpreted-pipe': null },
    'nest-pipe',
  ),
  pipeSignUp: workload(
    'NestJS, a sign-up',
    signUps,
    { pipe: 0.166, 'interpreted-pipe': null },
    'nest-pipe',
  ),
  pipeOrder: workload(
    'NestJS, an order',
    purchases,
    { pipe: 0.066, 'interpreted-pipe': null },
    'nest-pipe',
  ),
  pipeCrowded: workload('NestJS, an order', purchases, { 'crowded-pipe': 1.1 }, 'pipe'),
  pipeBadSignUp: workload('NestJS, refusing a sign-up', badSignUps, { pipe: 1 }, 'nest-pipe'),
  pipeBadOrder: workload('NestJS, refusing an order', badPurchases, { pipe: 1 }, 'nest-pipe'),
  specFlat: workload('Flat, against the class', users, { spec: 1 }, 'mapperFor'),
  specNested: workload('Nested, against the class', orders, { spec: 1 }, 'mapperFor'),
  derived: workload('Flat, against the class', users, { derived: 1.1 }, 'mapperFor'),
  unions: workload('Three unions without a tag', payments, { mapperFor: 1.1 }, 'zod'),
  expressions: workload('Six expressions', orders, { spec: 0.2 }, 'jexl'),
  reshaping: workload('Reshaping an order', orders, { template: 0.33 }, 'jsonata'),
  join: workload('Join, 10,000 by 50,000', () => tables(10_000), { mapperFor: 1.3 }),
  largeJoin: workload('Join, 100,000 by 500,000', () => tables(100_000), { mapperFor: 1.3 }),
  textJoin: workload(
    'Join, 10,000 by 50,000, text keys',
    () => tables(10_000, (id) => `key-${id.toString(36)}`),
    { mapperFor: 1.3 },
  ),
  github: workload('GitHub pull request events', pullRequestEvents, { mapperFor: 1.2 }),
  sparse: workload('Flat, 30% of fields missing', sparseUsers, { mapperFor: 1.2 }),
  varied: workload('Flat, in eight shapes', variedUsers, { mapperFor: null }),
  textual: workload('Flat, with every value as text', textualUsers, { mapperFor: 1.3 }),
  manyClasses: workload('50 classes through one call site', manyClassRecords, {
    mapperFor: 1.3,
    map: null,
  }),
  hierarchy: workload('8 classes, each extending the last', hierarchyRecords, {
    mapperFor: null,
    map: null,
  }),
  awaited: workload('Nested, awaited, with no async step', orders, { mapAsync: null }, 'mapperFor'),
  refusing: workload('Refusing bad nested input', badOrders, { mapperFor: 1 }, 'zod'),
};
