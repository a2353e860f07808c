import { defineMapping, InvalidValue, map, MapField, toMap, tryMap } from 'mapwright';
import { describe, expect, test, vi } from 'vitest';
import { issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

describe('transformer', () => {
  test('gets the converted value, the source, the target so far and the context', () => {
    const seen: unknown[] = [];
    class Line {
      @MapField(Number) quantity?: number;
      @MapField({
        type: Number,
        transformer: (value, source, target, context) =>
          seen.push(value, source, { ...target }, context),
      })
      price?: number;
    }
    const source = { quantity: '2', price: '5' };
    map(source, Line, { context: 'eur' });
    expect(seen).toEqual([5, source, { quantity: 2 }, 'eur']);
    expect(seen[1]).toBe(source);
  });

  test('a list runs left to right, and stops at null', () => {
    const Word = defineMapping({
      fields: { text: { transformer: [(text) => text.trim() || null, (text) => `<${text}>`] } },
    });
    expect(map({ text: ' a ' }, Word).text).toBe('<a>');
    expect(map({ text: ' ' }, Word).text).toBeNull();
  });

  test('runs exactly once, also when a later field fails', () => {
    const transformer = vi.fn<(value: number) => number>((value) => value * 2);
    const Pair = defineMapping({
      fields: { first: { transformer }, bad: Number, last: { transformer } },
    });
    expect(tryMap({ first: 1, bad: 'x', last: 2 }, Pair).ok).toBe(false);
    expect(transformer.mock.calls.map(([value]) => value)).toEqual([1, 2]);
  });

  test('skips absent and null values, unless always is set', () => {
    class Label {
      @MapField({ src: 'text', transformer: (text) => `${text}!` }) skipping?: string;
      @MapField({ src: 'text', transformer: (text) => `${text}!`, always: true }) always?: string;
    }
    expect(map({}, Label)).toEqual({ always: 'undefined!' });
    expect(map({ text: null }, Label)).toEqual({ skipping: null, always: 'null!' });
  });

  test('what it throws is a hidden cause, and not part of the message', () => {
    const secret = new Error('token hunter2 was refused');
    const Token = defineMapping({
      fields: {
        token: {
          transformer: () => {
            throw secret;
          },
        },
      },
    });
    const error = mappingErrorOf(() => map({ token: 'hunter2' }, Token));
    expect(error.issues).toEqual([
      { code: 'transformer_failed', path: ['token'], message: 'the transformer failed' },
    ]);
    expect(error.issues[0]!.cause).toBe(secret);
    expect(error.message + JSON.stringify(error)).not.toContain('hunter2');
  });

  test('InvalidValue carries a message, a code and params to the caller', () => {
    const refuse = (error: InvalidValue) => () => {
      throw error;
    };
    const Paint = defineMapping({
      fields: {
        plain: { transformer: refuse(new InvalidValue('must be a colour')) },
        coded: {
          transformer: refuse(new InvalidValue('too dark', { code: 'dark', params: { limit: 3 } })),
        },
      },
    });
    expect(mappingErrorOf(() => map({ plain: 1, coded: 1 }, Paint)).issues).toEqual([
      { code: 'transformer_failed', path: ['plain'], message: 'must be a colour' },
      { code: 'dark', path: ['coded'], message: 'too dark', params: { limit: 3 } },
    ]);
  });
});

describe('reverser', () => {
  test('runs before the type encodes, with the instance and the context', () => {
    class Stay {
      @MapField(Number) nights?: number;
      @MapField({
        type: Date,
        transformer: (date) => date.getTime(),
        reverser: (time, stay, context) => new Date(time + stay.nights * context.day),
      })
      from?: number;
    }
    const stay = map({ nights: 2, from: '2031-05-06' }, Stay);
    expect(toMap(stay, { context: { day: 86_400_000 } })).toEqual({
      nights: 2,
      from: '2031-05-08T00:00:00.000Z',
    });
  });

  test('without one, toMap names the field and the cures, and map still works', () => {
    class Price {
      @MapField({ type: Number, transformer: (cents) => cents / 100 }) amount?: number;
    }
    const price = map({ amount: 250 }, Price);
    expect(mistakesOf(() => toMap(price))).toEqual([
      expect.stringMatching(/^Price\.amount: .*reverser.*'identity'.*only: 'in'/),
    ]);
    expect(map({ amount: 100 }, Price).amount).toBe(1);
  });

  test("'identity' writes the value as it is, whether or not it still has the type", () => {
    class Kept {
      @MapField({ type: String, transformer: (text) => text.split(','), reverser: 'identity' })
      tags?: string[];
      @MapField({ type: String, transformer: (text) => text.length, reverser: 'identity' })
      size?: number;
      @MapField({ type: Date, transformer: (date) => date, reverser: 'identity' }) day?: Date;
      @MapField({ type: Date, transformer: (date) => date.getUTCFullYear(), reverser: 'identity' })
      year?: number;
    }
    const kept = map({ tags: 'a,b', size: 'abc', day: '2031-05-06', year: '2031-05-06' }, Kept);
    expect(toMap(kept)).toStrictEqual({
      tags: ['a', 'b'],
      size: 3,
      day: '2031-05-06T00:00:00.000Z',
      year: 2031,
    });
  });

  test('is not run for null, and what it throws is an issue at the property', () => {
    const Broken = defineMapping({
      fields: { size: { src: 'sz', reverser: (size) => size.missing.deeper } },
    });
    expect(toMap({ size: null }, { as: Broken })).toEqual({ sz: null });
    expect(issuesOf(() => toMap({ size: 1 }, { as: Broken }))).toEqual([
      'transformer_failed at size',
    ]);
  });
});

describe('default', () => {
  test('fills absent values only, and is not transformed', () => {
    class Print {
      @MapField({ type: Number, default: 3, transformer: (copies) => copies * 2 }) copies = 1;
    }
    const copiesFor = (copies: unknown) => map({ copies }, Print).copies;
    expect([undefined, '', null, 0, 2].map(copiesFor)).toEqual([3, 3, null, 0, 4]);
  });

  test('a factory runs for each instance, without arguments', () => {
    let next = 0;
    const Ticket = defineMapping({
      fields: { id: { default: (...given: unknown[]) => ++next + given.length } },
    });
    expect([map({}, Ticket).id, map({ id: 9 }, Ticket).id, map({}, Ticket).id]).toEqual([1, 9, 2]);
  });

  test('instances never share a mutable default', () => {
    const given = { list: [{ tags: new Set(['a']) }], at: new Date(0) };
    const Box = defineMapping({ fields: { content: { default: given } } });
    const [first, second] = [map({}, Box).content, map({}, Box).content] as [
      typeof given,
      typeof given,
    ];
    expect(first).toEqual(given);
    expect(first.list[0]!.tags).not.toBe(second.list[0]!.tags);
    expect(first.at).not.toBe(second.at);
  });

  test('a default that is an instance of a model is cloned', () => {
    class Limits {
      @MapField([Number]) sizes = [1];
    }
    const Plan = defineMapping({ fields: { limits: { type: Limits, default: new Limits() } } });
    expect(map({}, Plan).limits).toBeInstanceOf(Limits);
    expect(map({}, Plan).limits!.sizes).not.toBe(map({}, Plan).limits!.sizes);
  });

  test('an object that cannot be copied needs a factory, unless it is frozen', () => {
    class Counter {
      count = 0;
    }
    const frozen = Object.freeze(new Counter());
    expect(map({}, defineMapping({ fields: { counter: { default: frozen } } })).counter).toBe(
      frozen,
    );
    expect(
      mistakesOf(() => map({}, defineMapping({ fields: { counter: { default: new Counter() } } }))),
    ).toEqual([expect.stringContaining('give a factory')]);
  });
});

describe('when and order', () => {
  test('false skips the field, with its default and its checks', () => {
    class Customer {
      @MapField(String) kind?: string;
      @MapField({
        type: Number,
        required: true,
        when: (_source, target, context) => target.kind === context,
      })
      taxId = -1;
    }
    expect(map({ kind: 'person', taxId: 'x' }, Customer, { context: 'firm' }).taxId).toBe(-1);
    expect(issuesOf(() => map({ kind: 'firm' }, Customer, { context: 'firm' }))).toEqual([
      'required at taxId',
    ]);
  });

  test('a condition that throws is an issue', () => {
    const Risky = defineMapping({ fields: { value: { when: (source) => source.a.b } } });
    expect(issuesOf(() => map({}, Risky))).toEqual(['transformer_failed at value']);
  });

  test('fields run by order, and then as declared, accessors included', () => {
    const ran: string[] = [];
    const note = (name: string) =>
      ({ always: true, transformer: () => void ran.push(name) }) as const;
    class Steps {
      @MapField({ ...note('last'), order: 1 }) last?: unknown;
      @MapField(note('a')) a?: unknown;
      @MapField(note('b'))
      set b(_value: unknown) {}
      @MapField(note('c')) c?: unknown;
      @MapField({ ...note('first'), order: -1 }) first?: unknown;
    }
    map({}, Steps);
    expect(ran).toEqual(['first', 'a', 'b', 'c', 'last']);
  });
});
