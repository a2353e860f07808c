// Faults that users of other mappers report. Each test holds the right result for one kind.
import {
  calendarDate,
  defineMapping,
  map,
  MapField,
  mapOf,
  Model,
  oneOf,
  patch,
  recordOf,
  schemaOf,
  setOf,
  toMap,
  tryMap,
} from 'mapwright';
import { Matches, MaxLength } from 'mapwright/validators';
import { afterEach, expect, test, vi } from 'vitest';
import { Author } from './support/author.ts';
import { Book, EagerBook } from './support/book.ts';
import { issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

class Values {
  @MapField(Boolean) flag?: boolean;
  @MapField(Number) count?: number;
  @MapField(String) text?: string;
  @MapField(Date) at?: Date;
  @MapField(calendarDate) day?: Date;
  @MapField(BigInt) big?: bigint;
}
class Pen {
  @MapField(Number) width?: number;
}

function outcomes(field: keyof Values, inputs: unknown[]) {
  return inputs
    .map((input) => tryMap({ [field]: input }, Values))
    .map((result) => (result.ok ? result.value[field] : 'issue'));
}

afterEach(() => {
  vi.unstubAllEnvs();
});

test('truthiness', () => {
  expect(outcomes('flag', ['false', '0', 'maybe'])).toEqual([false, false, 'issue']);
});

test('blank as zero', () => {
  expect(outcomes('count', ['', ' ', '0x1f', true])).toEqual([
    undefined,
    undefined,
    'issue',
    'issue',
  ]);
});

test('a stringified object', () => {
  expect(outcomes('text', [{ a: 1 }])).toEqual(['issue']);
});

test('a rolled-over date', () => {
  expect(outcomes('at', ['2031-04-31', '7'])).toEqual(['issue', 'issue']);
});

test.each([
  ['Pacific/Kiritimati', -840],
  ['America/Anchorage', 480],
])('the time zone %s', (zone, offset) => {
  vi.stubEnv('TZ', zone);
  const values = map({ day: '2031-05-06', at: '2031-05-06 10:00' }, Values);
  expect([values.day!.getTimezoneOffset(), values.day!.getUTCDate()]).toEqual([offset, 6]);
  expect(toMap(values)).toEqual({ day: '2031-05-06', at: '2031-05-06T10:00:00.000Z' });
});

test('a big integer', () => {
  const text = '9007199254740993';
  expect([...outcomes('big', [text]), ...outcomes('count', [text])]).toEqual([
    9_007_199_254_740_993n,
    'issue',
  ]);
  expect(JSON.stringify(toMap(map({ big: text }, Values)))).toBe(`{"big":"${text}"}`);
});

test('value objects', () => {
  class Decimal {
    constructor(readonly digits: string) {
      if (!digits) throw new Error('needs digits');
    }
  }
  class Holder {
    @MapField() value?: unknown;
    @MapField({ src: 'value', only: 'in', transformer: (value) => [value] }) seen?: unknown[];
  }
  for (const value of [new Decimal('1.1'), new URL('https://example.com'), new File([], 'a.txt')]) {
    const holder = map({ value }, Holder);
    expect(
      [holder.value, holder.seen![0], toMap(holder).value].map((each) => each === value),
    ).toEqual([true, true, true]);
  }
});

test('collections', () => {
  class Shop {
    @MapField(mapOf(String, Number)) prices?: Map<string, number>;
    @MapField(setOf(String)) tags?: Set<string>;
    @MapField(recordOf(Pen)) pens?: Record<string, Pen>;
  }
  const source = { prices: { a: 1 }, tags: ['x'], pens: { fine: { width: 1 } } };
  const shop = map(source, Shop);
  expect([shop.prices, shop.tags, shop.pens!.fine]).toStrictEqual([
    new Map([['a', 1]]),
    new Set(['x']),
    map({ width: 1 }, Pen),
  ]);
  expect(toMap(shop)).toStrictEqual(source);
});

test('a wiped default', () => {
  class Print {
    @MapField(Number) copies = 1;
  }
  expect(map({}, Print).copies).toBe(1);
});

test('a PATCH that resets', () => {
  class Pair {
    @MapField(Number) a = 0;
    @MapField({ type: Number, default: 5 }) b: number | null = 0;
  }
  const pair = map({ a: 1, b: 2 }, Pair);
  expect({ ...patch(pair, { a: 9 }) }).toEqual({ a: 9, b: 2 });
  expect({ ...patch(pair, { b: null }) }).toEqual({ a: 9, b: null });
});

test('constructor arguments', () => {
  @Model({ create: ({ name }) => new Slug(name) })
  class Slug {
    @MapField(String) name: string;
    constructor(name: string) {
      this.name = name.trim();
    }
  }
  expect(map({ name: ' a ' }, Slug).name).toBe('a');
});

test('private state behind an accessor', () => {
  class Card {
    #pin = '';
    @MapField(String)
    get pin() {
      return this.#pin;
    }
    set pin(pin: string) {
      this.#pin = pin;
    }
  }
  expect(toMap(map({ pin: 1234 }, Card))).toEqual({ pin: '1234' });
});

test('inheritance', () => {
  class Parent {
    @MaxLength(3) code?: string;
  }
  class Child extends Parent {
    @MapField({ required: true }) @Matches(/^[a-z]+$/) override code?: string = undefined;
  }
  expect(issuesOf(() => map([{ code: '1234' }, {}], [Child]))).toEqual([
    'max_length at 0.code',
    'matches at 0.code',
    'required at 1.code',
  ]);
  expect(map([{ code: '123' }, {}], [Parent])).toHaveLength(2);
});

test('a generic wrapper', () => {
  class Page<Item> {
    @MapField(Number) total = 0;
    items: Item[] = [];
  }
  class PenPage extends Page<Pen> {
    @MapField([Pen]) override items: Pen[] = [];
  }
  const page: Page<Pen> = map({ total: '1', items: [{ width: '2' }] }, PenPage);
  expect([page.total, page.items]).toStrictEqual([1, [map({ width: 2 }, Pen)]]);
});

test('union tags and union errors', () => {
  const Tool = oneOf('kind', { pen: Pen, values: Values });
  const source = Object.freeze({ kind: 'pen', width: 1 });
  expect([map(source, Tool), map(source, Tool)].map((tool) => tool instanceof Pen)).toEqual([
    true,
    true,
  ]);
  expect(mappingErrorOf(() => map({ kind: 'axe' }, Tool)).message).toContain('"pen", "values"');
  expect(issuesOf(() => map({ kind: 'pen', width: 'x' }, Tool))).toEqual(['invalid_type at width']);
});

test('cycles', () => {
  class Ring {
    @MapField(() => Ring) next?: Ring;
  }
  const source: Record<string, unknown> = {};
  source.next = source;
  expect(issuesOf(() => map(source, Ring))).toEqual(['cycle at next']);
  const ring = map(source, Ring, { references: 'preserve' });
  expect(ring.next).toBe(ring);
});

test('mutual imports', () => {
  const { debut } = map({ debut: { author: {} } }, Author);
  expect([debut instanceof Book, debut!.author instanceof Author]).toEqual([true, true]);
  expect(mistakesOf(() => map({}, EagerBook))).toEqual([expect.stringContaining('() => Class')]);
});

test('error names', () => {
  class Place {
    @MapField({ src: 'zip_cd', type: String }) zip?: string;
  }
  expect(mappingErrorOf(() => map({ zip_cd: {} }, Place)).issues[0]!.path).toEqual(['zip_cd']);
});

test('running twice behind a pipe', () => {
  class Amount {
    @MapField({ type: Number, transformer: (euros) => euros * 100 }) cents?: number;
  }
  const pipe = schemaOf(Amount)['~standard'].validate;
  const once = pipe({ cents: 2 }) as { value: Amount };
  expect([once, pipe(once.value)]).toEqual([{ value: { cents: 200 } }, { value: { cents: 200 } }]);
});

test('mass assignment', () => {
  class Player {
    @MapField(String) nick?: string;
    credit = 0;
  }
  const source = { nick: 'n', credit: 999 };
  expect(map(source, Player).credit).toBe(0);
  expect(issuesOf(() => map(source, Player, { unknownKeys: 'reject' }))).toEqual([
    'unknown_key at credit',
  ]);
});

test('a leaked secret, and read and write rights', () => {
  class Account {
    @MapField({ only: 'in' }) password?: string;
    @MapField({ groups: { in: ['admin'] } }) tier = 'free';
    salt = 's';
  }
  const source = { password: 'p', tier: 'gold' };
  expect(toMap({ ...map(source, Account) }, { as: Account })).toStrictEqual({ tier: 'free' });
  expect(toMap(map(source, Account, { groups: ['admin'] }))).toStrictEqual({ tier: 'gold' });
});

test('a hollow nested object', () => {
  class Case {
    @MapField({ type: Pen, required: true }) pen!: Pen;
  }
  expect(issuesOf(() => map([{}, { pen: [] }, { pen: [[]] }], [Case]))).toEqual([
    'required at 0.pen',
    'invalid_type at 1.pen',
    'invalid_type at 2.pen',
  ]);
});

test('a global registry: 2,000 more classes cause no planning, theirs or that of others', () => {
  const resolve = vi.fn<() => typeof Pen>(() => Pen);
  const declare = () => {
    class Case {
      @MapField(() => resolve()) pen?: Pen;
    }
    return Case;
  };
  const InUse = declare();
  map({}, InUse);
  const callsForOnePlan = resolve.mock.calls.length;
  Array.from({ length: 2000 }, declare);
  map({}, InUse);
  expect([callsForOnePlan > 0, resolve.mock.calls.length]).toEqual([true, callsForOnePlan]);
});

test('minifiers', () => {
  const [First, Second] = [Number, String].map((type) => {
    class a {
      @MapField(type) value?: unknown;
    }
    return a;
  });
  const Both = defineMapping({ fields: { first: First!, second: Second! } });
  expect(map({ first: { value: '1' }, second: { value: 1 } }, Both)).toEqual({
    first: { value: 1 },
    second: { value: '1' },
  });
  expect(
    Object.keys(
      schemaOf(Both)['~standard'].jsonSchema.input({ target: 'draft-2020-12' }).$defs as object,
    ),
  ).toEqual(['a', 'a2']);
});

test('prototype keys', () => {
  const source: unknown = JSON.parse(
    '{"__proto__":{"width":1},"constructor":{"prototype":{"width":2}}}',
  );
  const pen = map(source, Pen, { unknownKeys: 'keep' });
  expect([pen.width, pen.constructor, 'width' in {}]).toEqual([undefined, Pen, false]);
});
