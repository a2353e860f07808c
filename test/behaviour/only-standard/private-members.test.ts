import { clone, map, MapField, patch, toMap, validate } from 'mapwright';
import { MinLength } from 'mapwright/validators';
import { expect, test } from 'vitest';
import { brief, issuesOf } from '../support/failures.ts';

class Lock {
  @MapField(String) @MinLength(4) #pin = '0000';
  @MapField(Number) accessor tries = 3;
  @MapField({ src: 'key_id', type: Number }) accessor #keyId = 0;

  opens(pin: string, keyId: number) {
    return pin === this.#pin && keyId === this.#keyId;
  }

  forget() {
    this.#pin = '';
  }
}
const source = { pin: '1234', tries: 1, key_id: 7 };

test('private fields and accessors are read and written', () => {
  const lock = map({ pin: 1234, tries: '1', key_id: '7' }, Lock);
  expect(lock.opens('1234', 7)).toBe(true);
  expect(Object.entries(toMap(lock))).toEqual(Object.entries(source));
});

test('they are cloned, copied, patched and validated', () => {
  const lock = map(source, Lock);
  expect(toMap(clone(lock))).toEqual(source);
  expect(toMap(map(lock, Lock))).toEqual(source);
  expect(issuesOf(() => patch(lock, { key_id: 8, pin: '1' }))).toEqual(['min_length at pin']);
  expect(toMap(patch(lock, { pin: '9999', tries: 2 }))).toEqual({
    pin: '9999',
    tries: 2,
    key_id: 7,
  });
  lock.forget();
  expect(brief(validate(lock))).toEqual(['min_length at #pin']);
});

test('a spread copy has none to write', () => {
  expect(toMap({ ...map(source, Lock) }, { as: Lock })).toEqual({});
});

test('the same private name in a subclass is another field', () => {
  class Safe extends Lock {
    @MapField({ src: 'inner_pin' }) #pin = '';
    get innerPin() {
      return this.#pin;
    }
  }
  const safe = map({ ...source, inner_pin: 'x' }, Safe);
  expect([safe.opens('1234', 7), safe.innerPin]).toEqual([true, 'x']);
});
