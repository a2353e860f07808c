import { inspect } from 'node:util';
import * as fc from 'fast-check';
import {
  clone,
  defineMapping,
  map,
  MappingError,
  schemaOf,
  toMap,
  toMapAsync,
  tryMap,
  type TypeLike,
  validate,
} from 'mapwright';
import { expect, test } from 'vitest';
import { declareModels } from './restrictions/declare.ts';
import { expectedOutput, type Place, type Verdict } from './restrictions/expected-output.ts';
import { forAllModels, routeCounter } from './restrictions/for-all.ts';
import { instanceOf, sourcesOf } from './restrictions/instances.ts';
import { type Call, SOURCE } from './restrictions/limits.ts';
import { mark, marksIn, marksOf } from './restrictions/marks.ts';
import { bodyOf } from './restrictions/messages.ts';
import { type Outline, routesOf } from './restrictions/outline.ts';

/** Lets a call name the source. */
const id = [{ type: Number }, { source: SOURCE }];
const Reply = defineMapping({ fields: { id, data: {} } });
const inReply = (data: unknown, call: Call) => toMap({ data }, { ...call, as: Reply });

function scene(root: Outline, call: Call) {
  const models = declareModels(root, call);
  const include = root.fields
    .filter(({ kind, isPartial }) => kind.join && !isPartial)
    .map(({ name }) => name);
  const options = { ...call, include, as: models.type };
  return { models, options, instance: instanceOf(models, 'stored') };
}

function judge(output: unknown, verdicts: Verdict[]) {
  const found = marksOf(output);
  const named = (outcome: string, isFound: boolean) =>
    verdicts
      .filter((each) => each.outcome === outcome)
      .filter(({ name }) => found.includes(mark('stored', name)) === isFound)
      .map(({ name }) => name);
  return { leaked: named('secret', true), lost: named('shown', false) };
}
const RIGHT = { leaked: [], lost: [] };

function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof MappingError) return error;
    throw error;
  }
}

class Copying {
  readonly item: object;
  constructor(item: object) {
    this.item = item;
  }
  toJSON() {
    return { ...this.item };
  }
}

test('every output has what is not withheld, and no secret', async () => {
  const counter = routeCounter();
  await forAllModels(600, fc.constant(null), async (root, call) => {
    const { models, options, instance } = scene(root, call);
    const check = (how: string, output: unknown, place: Place = 'typed') =>
      expect(judge(output, expectedOutput(root, call, place)), how).toEqual(RIGHT);

    check('toMap', toMap(instance, options));
    check('toMapAsync', await toMapAsync(instance, options));
    check('clone', toMap(clone(instance), options));
    const schema = schemaOf(models.type, { ...options, direction: 'out' });
    check('schemaOf', await schema['~standard'].validate(instance));
    check('an untyped field', inReply(instance, call), 'untyped');
    check('a clone in an untyped field', inReply(clone(instance), call), 'untyped');

    const verdicts = expectedOutput(root, call, 'typed');
    for (const outcome of ['shown', 'secret']) {
      const decided = verdicts.filter((each) => each.outcome === outcome);
      counter.add(
        outcome,
        decided.flatMap(({ routes }) => routes),
      );
    }
  });
  expect([...counter.rare('shown', routesOf()), ...counter.rare('secret', routesOf())]).toEqual([]);
});

test('mapping an instance again shows no more and no less of it', async () => {
  let instances = 0;
  await forAllModels(400, fc.constant(null), async (root, call) => {
    // A plain object is read as a source, and a join is made anew from its keys.
    if (root.isPlain || root.fields.some(({ kind }) => kind.join)) return;
    instances++;
    const { models, options, instance } = scene(root, call);
    const output = toMap(map(instance, models.type, call) as object, options);
    expect(judge(output, expectedOutput(root, call, 'typed'))).toEqual(RIGHT);
  });
  expect(instances).toBeGreaterThan(100);
});

test.each(['from', 'convertKeys', 'keep'])('%s copies all but the secrets', async (how) => {
  const counter = routeCounter();
  await forAllModels(200, fc.constant(null), async (root, call) => {
    if (how === 'from' && (root.isPlain || root.base === 'target')) return;
    const { models, instance } = scene(root, call);
    const settings = {
      from: { from: models.typesOf(root).own },
      convertKeys: { convertKeys: 'snake_case' },
      keep: { unknownKeys: 'keep' },
    }[how];
    const Copy: TypeLike = defineMapping({ ...settings, fields: { id } } as never);
    const verdicts = expectedOutput(root, call, 'copied');
    const { leaked, lost } = judge(inReply(map(instance, Copy, call), call), verdicts);

    // Only `from` looks at more than an object's own keys, and it takes no property that is ever withheld.
    const unseen = root.fields.filter(({ accessor, limits, restated, named }) =>
      how === 'from'
        ? Object.keys(Object.assign({}, limits, named, ...restated!)).length > 0
        : accessor === 'prototype accessor',
    );
    const isSeen = (text: string) => !unseen.some(({ name }) => text.startsWith(name));
    expect({ leaked, lost: lost.filter(isSeen) }).toEqual(RIGHT);
    counter.add(
      how,
      verdicts.map(({ outcome }) => outcome),
    );
  });
  expect(counter.rare(how, ['shown', 'secret'], 40)).toEqual([]);
});

test('a toJSON that copies properties gives no secret away', async () => {
  const counter = routeCounter();
  await forAllModels(200, fc.constant(null), async (root, call) => {
    const { instance } = scene(root, call);
    const verdicts = expectedOutput(root, call, 'copied');
    let output: unknown;
    const error = thrownBy(() => (output = inReply(new Copying(instance), call)));
    expect(judge([output, inspect(error, { depth: null })], verdicts).leaked).toEqual([]);
    counter.add('copy', [error ? 'refused' : 'written']);
  });
  expect(counter.rare('copy', ['refused', 'written'], 20)).toEqual([]);
});

test('no error quotes a value', async () => {
  await forAllModels(100, fc.constant(null), async (root, call) => {
    const { models, options, instance } = scene(root, call);
    const message = { origin: 'first', broken: root.name } as const;
    const sources = sourcesOf(models, (model) => bodyOf(model, message));
    const refusing = { ...call, sources, unknownKeys: 'reject' } as never;
    instance[`${root.name}_id`] = mark('stored', 'id');
    const reports = [
      thrownBy(() => toMap(instance, options)),
      thrownBy(() => map(bodyOf(root, message), models.type, refusing)),
      tryMap(bodyOf(root, message), models.type, refusing),
      validate(instance, options),
      await schemaOf(models.type, { ...options, direction: 'out' })['~standard'].validate(instance),
    ];
    for (const report of reports) {
      const text = inspect(report, { depth: null, showHidden: true });
      expect(text).toContain('invalid_type');
      expect(marksIn(text)).toEqual([]);
    }
  });
});
