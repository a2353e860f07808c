const { DatabaseError, describeTable } = require('mapwright/node');
const urls = require('./databases.json');

test.each(Object.entries(urls))('the installed driver of %s is found', async (_engine, url) => {
  for (const table of ['t', 'v'])
    expect((await describeTable(url, { table })).fields).toMatchObject([{ samples: [7] }]);
  await expect(describeTable(url, { table: 'none' })).rejects.toBeInstanceOf(DatabaseError);
});
