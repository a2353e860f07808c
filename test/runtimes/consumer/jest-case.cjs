const expected = require('./expected.json');
const { observe } = require('./out/scenario.js');

test('maps', async () => {
  expect(JSON.parse(JSON.stringify(await observe()))).toEqual(expected);
});
