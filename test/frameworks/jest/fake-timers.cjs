const { clone, defineMapping, map, toMap, validate } = require('mapwright');
const { cached } = require('mapwright/lookups');
const { MaxDate } = require('mapwright/validators');

const NOW = '2031-05-06T07:00:00.000Z';
const DeclaredBefore = defineMapping({ fields: { at: Date } });
const realDate = new Date(NOW);

beforeEach(() => jest.useFakeTimers({ now: realDate }));
afterEach(() => jest.useRealTimers());

test.each([
  ['before', () => DeclaredBefore],
  ['after', () => defineMapping({ fields: { at: Date } })],
])('Date is a type when it was named %s the clock was faked', (_when, declare) => {
  const Stamp = declare();
  for (const at of [NOW, new Date(), realDate]) {
    const stamp = map({ at }, Stamp);
    expect(validate(stamp, { as: Stamp })).toEqual([]);
    expect(toMap(clone(stamp), { as: Stamp })).toEqual({ at: NOW });
  }
});

test('a faked Date is still a type once the clock is real again', () => {
  const Stamp = defineMapping({ fields: { at: Date } });
  jest.useRealTimers();
  expect(map({ at: NOW }, Stamp)).toEqual({ at: realDate });
});

test('a rule follows the clock', () => {
  const Past = defineMapping({
    fields: { at: { type: Date, rules: [MaxDate(() => new Date())] } },
  });
  const source = { at: '2031-05-06T07:00:01Z' };
  expect(() => map(source, Past)).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ code: 'max_date' })] }),
  );
  jest.advanceTimersByTime(1000);
  expect(map(source, Past)).toEqual({ at: new Date() });
});

test('cached expires by the clock', () => {
  let loads = 0;
  const rate = cached(() => ++loads, { ttl: 60_000 });
  const Price = defineMapping({ fields: { rate: { src: 'currency', transformer: rate } } });
  const rateAfter = (milliseconds) => {
    jest.advanceTimersByTime(milliseconds);
    return map({ currency: 'NOK' }, Price).rate;
  };
  expect([0, 59_000, 2000, 59_000].map(rateAfter)).toEqual([1, 1, 2, 2]);
});
