import {
  clone,
  defineMapping,
  map,
  MapField,
  mapOf,
  patch,
  patchAsync,
  setOf,
  toMap,
  validate,
} from 'mapwright';
import { Min } from 'mapwright/validators';
import { expect, onTestFinished, test } from 'vitest';
import { computed, isReactive, reactive, readonly, ref, watch } from 'vue';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

class Line {
  @MapField(Number) @Min(1) count = 1;
  @MapField({ type: String, only: 'in' }) voucher = '';
}

class Cart {
  @MapField(String) note = '';
  @MapField({ type: String, only: 'in', transformer: hashed }) code = '';
  @MapField(Date) due?: Date;
  @MapField(Line) gift = new Line();
  @MapField([Line]) lines: Line[] = [];
  @MapField(setOf(String)) marks = new Set<string>();
  @MapField(mapOf(String, Line)) saved = new Map<string, Line>();
}

const WRITTEN = {
  note: 'ring twice',
  due: '2031-05-06T07:00:00.000Z',
  gift: { count: 1 },
  lines: [{ count: 2 }],
  marks: ['new'],
  saved: { figs: { count: 3 } },
};
const load = (): Cart =>
  reactive(map({ ...WRITTEN, saved: { figs: { count: 3, voucher: 'SECRET' } } }, Cart));

/** The values that a watcher is given from now on. */
function record(read: () => unknown) {
  const seen: unknown[] = [];
  onTestFinished(watch(read, (value: unknown) => seen.push(value), { flush: 'sync' }));
  return seen;
}

test('a reactive model is written without its secrets, read-only or in a ref too', () => {
  expect(toMap([load(), readonly(load()), ref(load()).value])).toEqual([WRITTEN, WRITTEN, WRITTEN]);
});

test('the reactive result of a mapping keeps its secrets in an untyped field', () => {
  const Login = defineMapping({ fields: { name: String, password: { type: String, only: 'in' } } });
  const state = reactive({ login: map({ name: 'Ida', password: 'SECRET' }, Login) });
  expect(toMap(state, { as: defineMapping({ fields: { login: {} } }) })).toEqual({
    login: { name: 'Ida' },
  });
});

test('a reactive form is a source', () => {
  const form = reactive({ lines: [{ count: '2' }], marks: new Set(['new']), due: new Date(0) });
  expect(map(form, Cart)).toMatchObject({
    lines: [{ count: 2 }],
    marks: new Set(['new']),
    due: new Date(0),
  });
});

test('validate in a computed follows the edits', () => {
  const cart = load();
  const issues = computed(() => summaryOf(validate(cart)));
  expect(issues.value).toEqual([]);
  cart.saved.get('figs')!.count = 0;
  expect(issues.value).toEqual(['saved.figs.count: min']);
});

test('a clone is a draft that is not reactive', () => {
  const cart = load();
  const draft = clone(cart);
  expect(toMap(draft)).toEqual(WRITTEN);
  expect([draft, draft.lines, draft.saved].some((part) => isReactive(part))).toBe(false);
  draft.saved.get('figs')!.count = 9;
  draft.marks.clear();
  expect(toMap(cart)).toEqual(WRITTEN);
});

test('a patch fires the watchers of what was sent, and no others', () => {
  const cart = load();
  const sent = [record(() => cart.gift.count), record(() => [...cart.marks].join())];
  const others = record(() => [cart.note, cart.due, cart.gift.voucher, cart.lines, cart.saved]);
  patch(cart, { gift: { count: '4' }, marks: ['old'] });
  expect(sent).toEqual([[4], ['old']]);
  expect(others).toEqual([]);
});

test('a refused patch fires nothing', () => {
  const cart = load();
  const seen = record(() => cart.note);
  expect(refusalOf(() => patch(cart, { note: 'knock', gift: { count: 0 } }))).toEqual([
    'gift.count: min',
  ]);
  expect(seen).toEqual([]);
});

test('patchAsync keeps an edit that was made while it waited', async () => {
  const cart = load();
  const seen = record(() => `${cart.note} ${cart.code}`);
  const pending = patchAsync(cart, { code: 'new' });
  cart.note = 'knock';
  await pending;
  expect(seen).toEqual(['knock ', 'knock #new']);
});
