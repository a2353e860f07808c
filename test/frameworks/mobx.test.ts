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
import { ArrayMaxSize, Min } from 'mapwright/validators';
import {
  configure,
  isObservable,
  makeAutoObservable,
  observable,
  reaction,
  runInAction,
} from 'mobx';
import { expect, onTestFinished, test } from 'vitest';
import { hashed, refusalOf, summaryOf } from './support/outcomes.ts';

configure({ enforceActions: 'never' });

class Member {
  @MapField(String) name = '';
  @MapField({ type: String, only: 'in' }) password = '';

  constructor() {
    makeAutoObservable(this);
  }
}

class Board {
  @MapField(String) title = 'untitled';
  @MapField({ type: String, only: 'in', transformer: hashed }) code = '';
  @MapField(defineMapping({ fields: { theme: String, font: String } })) look = {
    theme: 'day',
    font: 'serif',
  };
  @MapField(Member) owner = new Member();
  @MapField([Member]) members: Member[] = [];
  @MapField(setOf(String)) @ArrayMaxSize(2) marks = new Set<string>();
  @MapField(mapOf(String, Number)) @Min(0, { each: true }) votes = new Map<string, number>();

  constructor() {
    makeAutoObservable(this);
  }
}

const WRITTEN = {
  title: 'Harbour',
  look: { theme: 'day', font: 'serif' },
  owner: { name: 'Ida' },
  members: [{ name: 'Ada' }],
  marks: ['new'],
  votes: { yes: 2 },
};
const load = () => map({ ...WRITTEN, members: [{ name: 'Ada', password: 'SECRET' }] }, Board);

/** The values that a reaction is given from now on. */
function watch(read: () => unknown) {
  const seen: unknown[] = [];
  onTestFinished(reaction(read, (value: unknown) => seen.push(value)));
  return seen;
}

test('a mapped store is observable, and is written without its secrets', () => {
  const board = load();
  expect([board.members, board.marks, board.votes].map((part) => isObservable(part))).toEqual([
    true,
    true,
    true,
  ]);
  expect(toMap(board)).toEqual(WRITTEN);
});

test('a store is the source of a DTO', () => {
  const Dto = defineMapping({ fields: { marks: [String], votes: mapOf(String, Number) } });
  expect(map(load(), Dto)).toEqual({ marks: ['new'], votes: new Map([['yes', 2]]) });
});

test('models in untyped observable collections keep their secrets', () => {
  const ada = load().members[0];
  const data = {
    list: observable([ada]),
    set: observable.set([ada]),
    map: observable.map({ ada }),
  };
  expect(toMap({ data }, { as: defineMapping({ fields: { data: {} } }) })).toEqual({
    data: { list: [{ name: 'Ada' }], set: [{ name: 'Ada' }], map: { ada: { name: 'Ada' } } },
  });
});

test('validate applies rules to observable collections', () => {
  const board = load();
  expect(validate(board)).toEqual([]);
  board.marks.add('old').add('odd');
  board.votes.set('no', -1);
  expect(summaryOf(validate(board))).toEqual(['marks: array_max_size', 'votes.no: min']);
});

test('a clone is observable, and apart from its original', () => {
  const board = load();
  const copy = clone(board);
  expect(toMap(copy)).toEqual(WRITTEN);
  const seen = watch(() => `${copy.title} ${copy.votes.size} ${copy.members[0]!.name}`);
  copy.title = 'Quay';
  copy.votes.set('no', 1);
  copy.members[0]!.name = 'Eve';
  expect(seen).toEqual(['Quay 1 Ada', 'Quay 2 Ada', 'Quay 2 Eve']);
  expect(toMap(board)).toEqual(WRITTEN);
});

test.each(['title', 'look', 'owner', 'members', 'marks', 'votes'] as const)(
  'a patch of %s fires its reactions once, and no others',
  (key) => {
    const changes = {
      title: 'Quay',
      look: { theme: 'night', font: 'mono' },
      owner: { name: 'Eve' },
      members: [],
      marks: ['old'],
      votes: { no: 1 },
    };
    const board = load();
    const seen = Object.keys(changes).map((name) => {
      const Part = defineMapping({ extends: Board, pick: [name as typeof key] });
      return watch(() => JSON.stringify(toMap(board, { as: Part })));
    });
    runInAction(() => patch(board, { [key]: changes[key] }));
    expect(seen.flat()).toEqual([JSON.stringify({ [key]: changes[key] })]);
  },
);

test('a nested store keeps its identity and what was not sent', () => {
  const board = load();
  const { owner } = board;
  patch(board, { owner: { password: 'new' } });
  expect(board.owner).toBe(owner);
  expect([owner.name, owner.password]).toEqual(['Ida', 'new']);
});

test('observable collections in ordinary properties are refilled', () => {
  class Shelf {
    @MapField([String]) list = observable(['a']);
    @MapField(setOf(String)) marks = observable.set(['a']);
    @MapField(mapOf(String, Number)) stock = observable.map({ a: 1 });
  }
  const shelf = new Shelf();
  const seen = watch(() => [...shelf.list, ...shelf.marks, ...shelf.stock.keys()]);
  runInAction(() => patch(shelf, { list: ['b'], marks: ['c'], stock: { d: 2 } }));
  expect(seen).toEqual([['b', 'c', 'd']]);
});

test('a refused patch fires nothing', () => {
  const board = load();
  const seen = watch(() => [board.title, board.owner.name]);
  const body = { title: 'Quay', owner: { name: 'Eve' }, votes: { no: -1 } };
  expect(refusalOf(() => patch(board, body))).toEqual(['votes.no: min']);
  expect(seen).toEqual([]);
});

test('patchAsync keeps an edit that was made while it waited', async () => {
  const board = load();
  const seen = watch(() => `${board.title} ${board.code}`);
  const pending = patchAsync(board, { code: 'new' });
  board.title = 'Quay';
  await pending;
  expect(seen).toEqual(['Quay ', 'Quay #new']);
});
