import { clone, collectionOf, defineMapping, map, MapField, Model, toMap } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mappingErrorOf } from './support/failures.ts';

class Login {
  @MapField({ src: 'user_name', type: String }) name?: string;
  @MapField({ only: 'in' }) password?: string;
}
const login = () => map({ user_name: 'root', password: 'hunter2' }, Login);
const written = { user_name: 'root' };

describe('toMap', () => {
  test('leaves undefined out, and keeps null', () => {
    expect(toMap(new Login())).toStrictEqual({});
    expect(toMap(map({ user_name: null }, Login))).toStrictEqual({ user_name: null });
  });

  test('writes arrays of instances, each by its own class or by the one named', () => {
    expect(toMap([login()])).toEqual([written]);
    expect(toMap([{ ...login() }], { as: Login })).toEqual([written]);
    expect([login()].map(toMap as never)).toEqual([written]);
  });

  test('throws rather than leak a value whose type it does not know', () => {
    expect(mappingErrorOf(() => toMap({ ...login() })).message).toContain('`as`');
    expect(issuesOf(() => toMap([login(), { ...login() }]))).toEqual(['invalid_type at 1']);
    expect(issuesOf(() => toMap(null))).toEqual(['invalid_type']);
  });

  test('inside an untyped value, instances are written by their own class', () => {
    const Envelope = defineMapping({ fields: { body: {} } });
    const body = {
      list: [login()],
      set: new Set([login()]),
      map: new Map([['k', login()]]),
      pairs: new Map([[1, 2n]]),
      gone: undefined,
    };
    expect(toMap({ body }, { as: Envelope })).toStrictEqual({
      body: { list: [written], set: [written], map: { k: written }, pairs: [[1, '2']] },
    });
  });
});

describe('clone', () => {
  class Decimal {
    constructor(readonly digits: string) {}
  }
  class Graph {
    @MapField({ type: Number, transformer: (weight) => weight * 2 }) weight?: number;
    @MapField([() => Graph]) edges: Graph[] = [];
    @MapField() extra?: unknown;
    cache?: object;
    describe = () => this.weight;
  }

  test('keeps classes, shared references and cycles, and runs no transformer', () => {
    const original = map({ weight: 1, edges: [{ weight: 2 }] }, Graph);
    original.edges.push(original, original.edges[0]!);
    const copy = clone(original);
    expect(copy).toBeInstanceOf(Graph);
    expect([copy.weight, copy.edges[0]!.weight]).toEqual([2, 4]);
    expect(copy.edges[0]).not.toBe(original.edges[0]);
    expect(copy.edges[1]).toBe(copy);
    expect(copy.edges[2]).toBe(copy.edges[0]);
  });

  test('copies built-in values and undeclared state, and shares unknown objects', () => {
    const extra = {
      at: new Date(1),
      url: new URL('https://example.com'),
      bytes: Buffer.of(1),
      map: new Map([[{}, new Set([[1]])]]),
    };
    const price = new Decimal('1.10');
    const copy: Graph = clone(Object.assign(new Graph(), { extra, cache: { price } }));
    const copied = copy.extra as typeof extra;
    expect(copied).toStrictEqual(extra);
    for (const key of ['at', 'url', 'bytes', 'map'] as const)
      expect(copied[key]).not.toBe(extra[key]);
    copied.bytes[0] = 9;
    expect(extra.bytes[0]).toBe(1);
    expect((copy.cache as { price: Decimal }).price).toBe(price);
  });

  test('arrow methods belong to the copy', () => {
    const copy = clone(map({ weight: 1 }, Graph));
    copy.weight = 7;
    expect(copy.describe()).toBe(7);
  });

  test('a chain of 100,000 instances does not overflow the stack', () => {
    let head = new Graph();
    for (let count = 1; count < 100_000; count++)
      head = Object.assign(new Graph(), { edges: [head] });
    let length = 0;
    for (let node: Graph | undefined = clone(head); node; node = node.edges[0]) length++;
    expect(length).toBe(100_000);
  });

  test('a model with create keeps its values, even if the constructor changes its arguments', () => {
    @Model({ create: ({ size, peer }) => new Doubling(size, peer) })
    class Doubling {
      @MapField(Number) size: number;
      @MapField(() => Doubling) peer?: Doubling;
      constructor(size: number, peer?: Doubling) {
        this.size = size * 2;
        this.peer = peer;
      }
    }
    const original = new Doubling(1);
    original.peer = original;
    const copy = clone(original);
    expect(copy).not.toBe(original);
    expect([copy.size, copy.peer === copy, clone(new Doubling(2)).size]).toEqual([2, true, 4]);
  });

  test('a collectionOf is rebuilt', () => {
    class Pile {
      constructor(readonly items: Login[]) {}
    }
    class Desk {
      @MapField(collectionOf(Login, { from: (items) => new Pile(items), to: ({ items }) => items }))
      pile?: Pile;
    }
    const desk = map({ pile: [written] }, Desk);
    const copy = clone(desk);
    expect(copy).toStrictEqual(desk);
    expect(copy.pile!.items[0]).not.toBe(desk.pile!.items[0]);
  });

  test('refuses a root that it would only hand back', () => {
    expect(() => clone(new Decimal('1'))).toThrow('Cannot clone a Decimal');
  });
});
