import {
  clone,
  defineMapping,
  map,
  MapField,
  MAPPED,
  MAPPING,
  Model,
  oneOf,
  patch,
  patchAsync,
  toMap,
} from 'mapwright';
import { defineRule, IsNotEmpty, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, issuesOf } from './support/failures.ts';

class Address {
  @MapField({ type: String, required: true }) city!: string;
  @MapField({ src: 'zip_cd', type: Number, default: 1000 }) zip?: number;
}
class Limits {
  @MapField({ src: 'max_seats', type: Number }) seats?: number;
  @MapField({ src: 'max_disk', type: Number }) disk?: number;
}

@Model({
  rules: [
    defineRule({
      code: 'over_limit',
      field: 'used',
      test: (team: Team) => team.used <= (team.limits?.seats ?? 0),
    }),
  ],
})
class Team {
  @MapField({ type: Number, only: 'out' }) id = 7;
  @MapField({ type: String, required: true }) @IsNotEmpty() name!: string;
  @MapField({ type: Number, default: 1 }) @Min(0) used!: number;
  @MapField(Date) renewsAt?: Date | null;
  @MapField({ groups: { in: ['admin'] } }) tier = 'free';
  @MapField([String]) tags: string[] = [];
  @MapField(Address) address?: Address | null;
  @MapField({ type: Limits, flatten: true }) limits?: Limits;
  @MapField({
    gather: ['lat', 'lng'],
    transformer: (pair) => pair.join(),
    reverser: (text) => text.split(','),
  })
  position?: string;
  @MapField({ always: true, only: 'in', transformer: (value) => value ?? 'reset' }) marker?: string;
}

const stored = () =>
  map(
    {
      name: 'core',
      used: 3,
      renewsAt: '2031-05-06',
      tags: ['a', 'b'],
      address: { city: 'Graz', zip_cd: 8010 },
      max_seats: 5,
      max_disk: 9,
      lat: 1,
      lng: 2,
      marker: 'kept',
    },
    Team,
  );

function changesBy(source: unknown, options?: Parameters<typeof patch>[2]) {
  const team = stored();
  const before = toMap(team);
  expect(patch(team, source, options)).toBe(team);
  return Object.fromEntries(
    Object.entries(toMap(team)).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]),
    ),
  );
}

test('changes only what was sent, with no default and no always-transformer', () => {
  expect(patch(stored(), {})).toStrictEqual(stored());
  expect(changesBy({ used: '4', tags: ['c'] })).toEqual({ used: 4, tags: ['c'] });
});

test('goes into nested and flattened models, and keeps their identity', () => {
  const team = stored();
  const { address, limits } = team;
  patch(team, { address: { city: 'Linz' }, max_seats: 6 });
  expect([team.address === address, team.limits === limits]).toEqual([true, true]);
  expect([address, limits]).toEqual([
    { city: 'Linz', zip: 8010 },
    { seats: 6, disk: 9 },
  ]);
});

test('a nested model that is not there yet is mapped whole', () => {
  const team = patch(stored(), { address: null });
  expect(issuesOf(() => patch(team, { address: { zip_cd: 1 } }))).toEqual([
    'required at address.city',
  ]);
  expect(patch(team, { address: { city: 'Wels' } }).address).toStrictEqual(
    map({ city: 'Wels' }, Address),
  );
});

test('null and blank text clear, where map would take null', () => {
  expect(changesBy({ renewsAt: ' ' })).toEqual({ renewsAt: null });
  expect(changesBy({ address: { zip_cd: null } })).toEqual({
    address: { city: 'Graz', zip_cd: null },
  });
  expect(issuesOf(() => patch(stored(), { name: null }))).toEqual(['required at name']);
  expect(issuesOf(() => patch(stored(), { name: '' }))).toEqual(['is_not_empty at name']);
});

test('null on the way clears a deep path, and blank parts clear a gather', () => {
  const Parcel = defineMapping({
    fields: {
      carrier: { src: 'shipping.carrier' },
      sum: { gather: ['a', 'b'], type: Number, transformer: ([a, b]) => a! + b! },
    },
  });
  const patched = (source: object) => patch({ carrier: 'post', sum: 3 }, source, { as: Parcel });
  expect(patched({ shipping: {} })).toEqual({ carrier: 'post', sum: 3 });
  expect(patched({ shipping: null, a: '', b: null })).toEqual({ carrier: null, sum: null });
});

test('a gather must be sent whole', () => {
  expect(changesBy({ lat: 3, lng: 4 })).toEqual({ lat: '3', lng: '4' });
  expect(issuesOf(() => patch(stored(), { lat: 3 }))).toEqual(['required at lng']);
});

test('honours only, groups and unknownKeys', () => {
  expect(changesBy({ id: 1, tier: 'gold', extra: 1 })).toEqual({});
  expect(changesBy({ tier: 'gold' }, { groups: ['admin'] })).toEqual({ tier: 'gold' });
  expect(
    issuesOf(() => patch(stored(), { id: 1, address: { x: 1 } }, { unknownKeys: 'reject' })),
  ).toEqual(['unknown_key at address.x', 'unknown_key at id']);
  expect(patch(stored(), { extra: 1 }, { unknownKeys: 'keep' })).toHaveProperty('extra', 1);
});

test('rules across fields see the merged values', () => {
  expect(issuesOf(() => patch(stored(), { max_seats: 2 }))).toEqual(['over_limit at used']);
  expect(changesBy({ used: 8, max_seats: 8 })).toEqual({ used: 8, max_seats: 8 });
});

test.each([
  { name: 'new', address: { city: 'Linz' }, used: -1 },
  { name: 'new', address: { city: 'Linz' }, max_seats: 0 },
  { name: 'new', address: [] },
  'text',
])('after an issue nothing has changed: %j', (source) => {
  const team = stored();
  const before = clone(team);
  expect(issuesOf(() => patch(team, source))).toHaveLength(1);
  expect(team).toStrictEqual(before);
});

test('setters run on the instance only at the end, and are undone if one refuses', () => {
  class Valve {
    state = { flow: 1 };
    @MapField(String) label = 'old';
    @MapField(Number)
    get flow() {
      return this.state.flow;
    }
    set flow(flow: number) {
      if (flow > 9) throw new RangeError('too much');
      this.state.flow = flow;
    }
    @MapField(Number) size = 1;
  }
  const valve = new Valve();
  expect(issuesOf(() => patch(valve, { flow: 5, size: 'x' }))).toEqual(['invalid_type at size']);
  expect(issuesOf(() => patch(valve, { label: 'new', flow: 10 }))).toEqual([
    'transformer_failed at flow',
  ]);
  expect(valve).toStrictEqual(new Valve());
  expect(patch(valve, { flow: 5 })).toEqual({ state: { flow: 5 }, label: 'old', size: 1 });
});

describe('unions', () => {
  class Mail {
    @MapField({ required: true }) to?: string;
    @MapField() subject?: string;
  }
  class Text {
    @MapField({ required: true }) phone?: string;
  }
  class Alert {
    @MapField(oneOf('via', { mail: Mail, text: Text })) channel?: Mail | Text;
  }
  const alert = () => map({ channel: { via: 'mail', to: 'ops' } }, Alert);

  test('the same member is patched, and another replaces it', () => {
    expect(patch(alert(), { channel: { subject: 's' } }).channel).toEqual({
      to: 'ops',
      subject: 's',
    });
    expect(patch(alert(), { channel: { via: 'mail', subject: 's' } }).channel).toEqual({
      to: 'ops',
      subject: 's',
    });
    expect(patch(alert(), { channel: { via: 'text', phone: '1' } }).channel).toBeInstanceOf(Text);
    expect(issuesOf(() => patch(alert(), { channel: { via: 'fax' } }))).toEqual([
      'unknown_tag at channel.via',
    ]);
  });
});

test('MAPPING runs, and MAPPED does not', () => {
  class Wrapped {
    @MapField(Number) value?: number;
    [MAPPING](source: { data: unknown }) {
      return source.data;
    }
    [MAPPED]() {
      throw new Error('reached');
    }
  }
  expect(patch(new Wrapped(), { data: { value: '1' } }).value).toBe(1);
});

test('a source that is an instance is not transformed again, and still cannot set what the call may not', () => {
  const changes = Object.assign(map({ name: 'new', lat: 5, lng: 6, max_seats: 9 }, Team), {
    id: 1,
    tier: 'gold',
  });
  expect(patch(stored(), changes)).toMatchObject({
    name: 'new',
    position: '5,6',
    id: 7,
    tier: 'free',
  });
});

test('a plain object needs its type', () => {
  const Point = defineMapping({ fields: { x: Number, y: Number } });
  expect(patch({ x: 1, y: 2 }, { y: '3' }, { as: Point })).toStrictEqual({ x: 1, y: 3 });
  expect(() => patch({ x: 1 }, {})).toThrow('`as`');
});

test('patchAsync awaits, and changes nothing until all is valid', async () => {
  const Free = defineRule({ code: 'taken', test: (name) => Promise.resolve(name !== 'root') });
  class User {
    @MapField(Number) age = 1;
    @Free name = 'old';
  }
  const user = new User();
  expect(await asyncIssuesOf(patchAsync(user, { age: 2, name: 'root' }))).toEqual([
    'taken at name',
  ]);
  expect(user).toStrictEqual(new User());
  expect(await patchAsync(user, { age: 2, name: 'new' })).toEqual({ age: 2, name: 'new' });
});

describe('hidden state', () => {
  @defineRule({ code: 'too_wide', test: (range: Range) => range.fits() })
  class Range {
    #limit = 0;
    #low = 0;
    #secret = 'old';
    @MapField(String)
    set secret(secret: string) {
      this.#secret = secret;
    }
    @MapField(Number)
    get low() {
      return this.#low;
    }
    set low(low: number) {
      this.#low = low;
    }
    @MapField(Number) high = 0;
    limitedTo(limit: number) {
      this.#limit = limit;
      return this;
    }
    fits() {
      return this.high - this.#low <= this.#limit;
    }
    state() {
      return [this.#low, this.high, this.#secret];
    }
  }

  test('rules across fields see it, declared or not', () => {
    const range = new Range().limitedTo(5);
    expect(patch(range, { high: 5 }).state()).toEqual([0, 5, 'old']);
    expect(issuesOf(() => patch(range, { high: 6 }))).toEqual(['too_wide']);
    expect(issuesOf(() => patch(range, { secret: 'new', low: -1 }))).toEqual(['too_wide']);
    expect(range.state()).toEqual([0, 5, 'old']);
    expect(patch(range, { secret: 'new', low: 4, high: 9 }).state()).toEqual([4, 9, 'new']);
  });

  test('also in a nested model', () => {
    const holder = { name: 'a', range: new Range().limitedTo(5) };
    const as = defineMapping({ fields: { name: String, range: { src: 'r', type: Range } } });
    expect(issuesOf(() => patch(holder, { name: 'b', r: { low: -9 } }, { as }))).toEqual([
      'too_wide at r',
    ]);
    expect([holder.name, holder.range.low]).toEqual(['a', 0]);
  });
});

test('no constructor or create runs, and a frozen nested object is an issue', () => {
  let built = 0;
  @Model({ create: ({ code }) => new Coupon(code) })
  class Coupon {
    @MapField(String) code: string;
    @MapField(Address) address = Object.freeze(map({ city: 'Graz' }, Address));
    constructor(code: string) {
      this.code = code;
      built++;
    }
  }
  const coupon = patch(new Coupon('a'), { code: 'b' });
  expect(issuesOf(() => patch(coupon, { code: 'c', address: { city: 'Linz' } }))).toEqual([
    'transformer_failed at address.city',
  ]);
  expect([coupon.code, built]).toEqual(['b', 1]);
});
