import * as fc from 'fast-check';
import { map, patch, patchAsync } from 'mapwright';
import { expect, test } from 'vitest';
import { declareModels } from './restrictions/declare.ts';
import { expectedState, filledState } from './restrictions/expected-state.ts';
import { forAllModels, routeCounter } from './restrictions/for-all.ts';
import { instanceOf, sourcesOf } from './restrictions/instances.ts';
import { marksByKey } from './restrictions/marks.ts';
import { bodyOf } from './restrictions/messages.ts';
import { type Outline, routesOf } from './restrictions/outline.ts';

const message = { origin: 'first' } as const;
const policies = fc.constantFrom('drop' as const, 'keep' as const);

/** A list's items are replaced, and an instance that replaces one is the application's own: it is copied whole. */
function unrestricted(model: Outline): Outline {
  const open = { limits: {}, restated: [], named: undefined, byBase: [], byOwn: [] };
  const fields = model.fields.map((field) => ({
    ...field,
    ...open,
    model: field.model && unrestricted(field.model),
  }));
  return { ...model, fields };
}

/** An instance sends all of its fields, and only a type says what may be set inside one. */
function typedPart(model: Outline): Outline {
  const fields = model.fields
    .filter(({ kind }) => kind.place !== 'untyped' && !kind.join)
    .map((field) => ({
      ...field,
      notIn: undefined,
      isPartial: undefined,
      model:
        field.model && typedPart(field.kind.isMerged ? field.model : unrestricted(field.model)),
    }));
  return { ...model, fields, goesBy: undefined };
}

test('map sets what the call may set, and nothing else', async () => {
  const counter = routeCounter();
  await forAllModels(1000, policies, async (root, call, unknownKeys) => {
    const models = declareModels(root, call);
    const sources = sourcesOf(models, (model) => bodyOf(model, message));
    const options = { ...call, sources, unknownKeys } as never;
    const { state, routes } = expectedState(root, call, message);
    expect(marksByKey(map(bodyOf(root, message), models.type, options))).toEqual(state);
    counter.add('taken', routes.taken);
    counter.add('withheld', routes.withheld);
  });
  const routes = routesOf(({ send, spread, above }) => send ?? spread ?? above);
  expect([...counter.rare('taken', routes), ...counter.rare('withheld', routes)]).toEqual([]);
});

test('so do patch and patchAsync', async () => {
  const counter = routeCounter();
  await forAllModels(1000, policies, async (root, call, unknownKeys) => {
    const models = declareModels(root, call);
    const options = { ...call, as: models.type, unknownKeys };
    const { state, routes } = expectedState(root, call, message, filledState(root, 'stored'));
    for (const change of [patch, patchAsync]) {
      const instance = instanceOf(models, 'stored');
      await change(instance, bodyOf(root, message, true), options);
      expect(marksByKey(instance), change.name).toEqual(state);
    }
    counter.add('taken', routes.taken);
    counter.add('withheld', routes.withheld);
  });
  const routes = routesOf(({ send, spread, above, join }) => !join && (send ?? spread ?? above));
  expect([...counter.rare('taken', routes), ...counter.rare('withheld', routes)]).toEqual([]);
});

test('so does patch with an instance as its source', async () => {
  const counter = routeCounter();
  await forAllModels(400, fc.constant(null), async (whole, call) => {
    if (whole.isPlain) return;
    const root = typedPart(whole);
    const models = declareModels(root, call);
    const instance = instanceOf(models, 'stored');
    patch(instance, instanceOf(models, message.origin), call);
    const { state, routes } = expectedState(root, call, message, filledState(root, 'stored'));
    expect(marksByKey(instance)).toEqual(state);
    counter.add('taken', routes.taken);
    counter.add('withheld', routes.withheld);
  });
  const routes = ['text', 'nested', 'flattened', 'union', 'below a record'];
  expect([...counter.rare('taken', routes), ...counter.rare('withheld', routes)]).toEqual([]);
});
