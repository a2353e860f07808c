import * as own from 'mapwright';
import { map, MAPPED, mapping, select } from 'mapwright/auto-mapping';
import { expect, test } from 'vitest';

test('decorators of each kind declare paths, types, defaults and sources', () => {
  const FEED = Symbol('feed');
  class Probe {
    @mapping({ path: 'last.readings[1]', type: Number, default: -1 })
    @mapping({ source: FEED, path: 'value', type: Number })
    reading?: number;
    @mapping({ type: [String] }) tags?: string[];
    @mapping(Boolean) isMuted = false;
    @mapping() site!: string;
  }
  const site = process.env.DECORATORS === 'metadata' ? '4' : 4;
  expect({ ...map({ last: { readings: [1, '2'] }, tags: 5, site: 4 }, Probe) }).toEqual({
    reading: 2,
    tags: ['5'],
    isMuted: false,
    site,
  });
  expect(map({ last: { readings: [1, null] } }, Probe)!.reading).toBe(-1);
  expect(select({ value: '9', isMuted: 'false' }, Probe, { source: FEED })).toEqual({
    reading: 9,
    isMuted: true,
  });
  expect(map('text', Probe)).toBeNull();
});

test('a subclass redeclares a property, and leaves its parent as it was', () => {
  class Parent {
    @mapping({ path: 'old', type: String, default: 'none' }) code?: unknown;
  }
  class Child extends Parent {
    @mapping(Number) override code?: unknown = undefined;
  }
  expect([
    map({ old: 1, code: '2' }, Parent)!.code,
    map({ old: 1, code: '2' }, Child)!.code,
  ]).toEqual(['1', 2]);
  expect(map({}, Child)!.code).toBeUndefined();
});

test('a default converter and a late decorator reach a class that is in use, and no model', () => {
  class Meter {
    @mapping(Date) readAt?: unknown;
  }
  class Model {
    @own.mapping(Date) readAt?: Date;
  }
  const source = { readAt: '2031-01-02T00:00:00Z', unit: 'kWh' };
  expect(map(source, Meter)!.readAt).toEqual(new Date(source.readAt));
  class Unit {}
  mapping(Unit)(Meter.prototype, 'unit');
  map.setDefaultConverter(Unit, (value) => `in ${value}`);
  expect(map(source, Meter)).toMatchObject({ unit: 'in kWh' });
  own.map.setDefaultConverter(Date, () => new Date(0));
  try {
    expect([map(source, Meter)!.readAt, own.map(source, Model).readAt]).toEqual([
      new Date(source.readAt),
      new Date(0),
    ]);
  } finally {
    own.map.setDefaultConverter(Date);
  }
});

test('no prototype is changed, and a getter without a setter is passed over', () => {
  class Odd {
    @mapping(Number) get total() {
      return 3;
    }
  }
  mapping({ path: 'parent' })(Odd.prototype, '__proto__');
  const odd = map({ total: 1, parent: { isAdmin: true } }, Odd)!;
  expect([Object.getPrototypeOf(odd), odd.total]).toEqual([Odd.prototype, 3]);
});

class Login {
  @own.MapField({ src: 'user_name', type: String, required: true }) name!: string;
  @own.MapField({ type: String, only: 'in' }) password?: string;
}
class Session {
  @mapping({ path: 'ttl', type: Number }) seconds?: number;
  @mapping(Login) login?: Login;
}

test('a model is mapped by its own rules, and its error is not swallowed', () => {
  class Outer {
    @mapping({ type: [Session] }) sessions?: Session[];
  }
  expect(map({ login: { user_name: 'ops' } }, Session)!.login).toBeInstanceOf(Login);
  expect(map({}, Session)!.login).toBeUndefined();
  expect(() => map({ sessions: [{ login: {} }] }, Outer)).toThrow(own.MappingError);
});

test('a model holds such a class, and writes it without the secrets of models inside', () => {
  class Audit {
    @own.MapField([Session]) sessions!: Session[];
  }
  const audit = own.map(
    { sessions: [{ ttl: '5', login: { user_name: 'ops', password: 'x' } }] },
    Audit,
  );
  expect(audit.sessions[0]).toBeInstanceOf(Session);
  expect(own.toMap(audit)).toEqual({ sessions: [{ seconds: 5, login: { user_name: 'ops' } }] });
  expect(() => own.map({ sessions: ['text'] }, Audit)).toThrow('sessions[0]');
});

test('each entry reads only its own decorators and hooks', () => {
  class Both {
    @mapping({ path: 'theirs', type: String })
    @own.MapField({ src: 'ours', type: Number })
    value?: unknown;
    hooks: string[] = [];
    [MAPPED]() {
      this.hooks.push('theirs');
    }
    [own.MAPPED]() {
      this.hooks.push('ours');
    }
  }
  const source = { theirs: 1, ours: '2' };
  expect({ ...map(source, Both) }).toEqual({ value: '1', hooks: ['theirs'] });
  expect({ ...own.map(source, Both) }).toEqual({ value: 2, hooks: ['ours'] });
});
