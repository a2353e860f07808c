import { setImmediate } from 'node:timers/promises';
import * as fc from 'fast-check';
import { MappingError, patch, patchAsync } from 'mapwright';
import { defineRule } from 'mapwright/validators';
import { expect, test } from 'vitest';
import { declareModels } from './restrictions/declare.ts';
import { expectedState, filledState } from './restrictions/expected-state.ts';
import { forAllModels, routeCounter } from './restrictions/for-all.ts';
import { fill, instanceOf } from './restrictions/instances.ts';
import type { Call } from './restrictions/limits.ts';
import { marksByKey } from './restrictions/marks.ts';
import { bodyOf, type Message } from './restrictions/messages.ts';
import { type Outline, routesOf } from './restrictions/outline.ts';

const first = { origin: 'first' } as const;
const second = { origin: 'second' } as const;

const waits = fc.constantFrom('before the fields', 'after the fields', 'in a rule');

/** The call's context decides when the root model goes on, and whether its rule holds. */
function additionsFor(wait: string) {
  const transformer = (_value, _source, _target, context) => context?.answer() ?? true;
  const rule = defineRule({
    code: 'agreed',
    test: (_value, _target, context) => context?.answer() ?? true,
  });
  if (wait === 'in a rule') return { options: { rules: [rule] } };
  const order = wait === 'before the fields' ? -1 : 1;
  return { fields: { gate: [{ transformer, only: 'in', order }] } };
}

function scene(root: Outline, call: Call, wait?: string) {
  const models = declareModels(root, call, wait ? additionsFor(wait) : {});
  const instance = instanceOf(models, 'stored');
  const body = (message: Message) => ({ ...bodyOf(root, message, true), gate: true });
  const options = { ...call, as: models.type };

  /** Starts a patch. It waits until the function that this gives is called. */
  async function begin(message: Message) {
    let open;
    let isWaiting = false;
    const writes = models.tracker.writes();
    const opened = new Promise((resolve) => (open = resolve));
    const context = { answer: () => ((isWaiting = true), opened) };
    const done = patchAsync(instance, body(message), { ...options, context });
    await Promise.race([done, setImmediate()]);
    expect(isWaiting).toBe(true);
    // A rule that must see what setters store waits after the change, and not before it.
    const isApplied = models.tracker.writes() > writes;
    return Object.assign((answer = true) => (open(answer), done), { isApplied });
  }
  return { models, tracker: models.tracker, instance, body, options, begin };
}

test('what was sent reaches the setters, and the rest is not touched', async () => {
  const counter = routeCounter();
  await forAllModels(1000, fc.constant(null), async (root, call) => {
    const { tracker, instance, body, options } = scene(root, call);
    const before = root.fields.map(({ name }) => instance[name]);
    const { state, touched, routes } = expectedState(
      root,
      call,
      first,
      filledState(root, 'stored'),
    );
    patch(instance, body(first), options);

    expect(marksByKey(instance)).toEqual(state);
    expect(tracker.unnoticed(), 'changed behind the setter').toEqual([]);
    expect(touched, 'setters that ran').toEqual(expect.arrayContaining(tracker.set()));
    const replaced = root.fields.filter(({ name, kind, model, accessor }, at) => {
      const isKept = kind.isRefilled
        ? !accessor
        : model && kind.isMerged && !(accessor && model.isPlain);
      return (isKept || !touched.includes(name)) && instance[name] !== before[at];
    });
    expect(
      replaced.map(({ name }) => name),
      'replaced',
    ).toEqual([]);
    counter.add('taken', routes.taken);
    counter.add('unsent', routes.unsent);
  });
  const sendable = routesOf(({ send, spread, above, join }) => !join && (send ?? spread ?? above));
  expect([...counter.rare('taken', sendable), ...counter.rare('unsent', routesOf())]).toEqual([]);
});

test('patchAsync keeps what changed while it waited', async () => {
  await forAllModels(400, fc.tuple(waits, fc.boolean()), async (root, call, [wait, inPlace]) => {
    const { models, tracker, instance, begin } = scene(root, call, wait);
    const finish = await begin(first);
    fill(models, root, instance, 'meanwhile', inPlace);
    tracker.settle();
    await finish();

    const changed = filledState(root, 'meanwhile');
    const { state } = expectedState(root, call, first, changed);
    expect(marksByKey(instance)).toEqual(finish.isApplied ? changed : state);
    expect(tracker.unnoticed()).toEqual([]);
  });
});

test('two patches at once do what they do one after the other', async () => {
  await forAllModels(400, fc.tuple(waits, fc.boolean()), async (root, call, [wait, overtakes]) => {
    const { tracker, instance, begin } = scene(root, call, wait);
    const pending = [
      { message: first, finish: await begin(first) },
      { message: second, finish: await begin(second) },
    ];
    let state = filledState(root, 'stored');
    const early = pending.filter(({ finish }) => finish.isApplied);
    if (overtakes) pending.reverse();
    for (const { finish } of pending) await finish();
    for (const { message } of new Set([...early, ...pending]))
      ({ state } = expectedState(root, call, message, state));
    expect(marksByKey(instance)).toEqual(state);
    expect(tracker.unnoticed()).toEqual([]);
  });
});

test('after an issue nothing has changed', async () => {
  const counter = routeCounter();
  await forAllModels(300, fc.nat(11), async (root, call, choice) => {
    const { tracker, instance, body, options, begin } = scene(root, call, 'in a rule');
    const stored = filledState(root, 'stored');
    const { reached } = expectedState(root, call, first, stored);
    const broken = reached[choice % reached.length];
    const saying = (answer: boolean) => ({ ...options, context: { answer: () => answer } });
    const attempts = {
      'a bad value': async () => patch(instance, body({ ...first, broken }), saying(true)),
      'a rule': async () => patch(instance, body(first), saying(false)),
      'a rule that waits': async () => (await begin(first))(false),
    };
    for (const [cause, attempt] of Object.entries(attempts)) {
      await expect(attempt(), cause).rejects.toThrow(MappingError);
      expect(marksByKey(instance), cause).toEqual(stored);
      expect(tracker.unnoticed(), cause).toEqual([]);
    }
    counter.add('bad value', [broken === root.name ? 'root' : 'nested']);
  });
  expect(counter.rare('bad value', ['root', 'nested'], 30)).toEqual([]);
});
