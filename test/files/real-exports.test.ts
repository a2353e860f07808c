import iconv from 'iconv-lite';
import { calendarDate, defineMapping, recordOf } from 'mapwright';
import type { FileError } from 'mapwright/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mapped, read, sorted } from './inputs.ts';

const lines = (...all: string[]) => `${all.join('\n')}\n`;
const Quantity = defineMapping({ fields: { qty: Number } });
const quantities = async (text: string, options = {}) =>
  ((await mapped(text, Quantity, options)) as { qty: number }[]).map(({ qty }) => qty);

async function warningsOf(content: string | Buffer, options = {}) {
  const warnings: FileError[] = [];
  await read(content, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('a column that no field reads', () => {
  test.each([
    [lines('qty,price', '1.250,"0,12"', '750,"1.204,05"'), [1250, 750]],
    [lines('qty,price', '5,"12,50"', '1.250,3'), [5, 1250]],
    [lines('qty,price', '1.250,"3,5 €"'), [1250]],
    [lines('qty;price', '1.250;3,5'), [1250]],
    [lines('qty\tprice', '1,250\t3.5'), [1250]],
    [lines('qty|price', '1,250|3,5'), [1.25]],
    [lines('qty,sizes', '1.250,"1,2"', '2.500,"1,2,3"'), [1.25, 2.5]],
    [lines('qty,price', '1.250,3.5'), [1.25]],
  ])('shows the decimal mark in %j', async (text, expected) => {
    expect(await quantities(text)).toEqual(expected);
  });

  test.each([lines('qty,sizes', '1.250,"1,2"'), lines('qty;a;b', '1.250;0,5;0.5')])(
    'leaves a question in %j',
    async (text) => {
      await expect(quantities(text)).rejects.toMatchObject({ line: 2, option: 'decimal' });
    },
  );

  test('shows the order of dates', async () => {
    const Booked = defineMapping({ fields: { booked: calendarDate } });
    expect(await mapped(lines('booked,valued', '03/04/2031,25/04/2031'), Booked)).toEqual([
      { booked: new Date('2031-04-03') },
    ]);
  });
});

describe('rows that are shorter than the header', () => {
  test.each([';', '\t', '|'])(
    'are not split at their decimal commas beside %j',
    async (delimiter) => {
      const text = lines('day;price;shares;note', '02.08.2031;28,03;17,5', '03.08.2031;75,35;0,25');
      for (const each of [text, text.replace(/[\w.]{4,}/g, '"$&"')])
        expect((await read(each.replaceAll(';', delimiter)))[0]).toEqual({
          day: '02.08.2031',
          price: '28,03',
          shares: '17,5',
          note: '',
        });
    },
  );

  test('have empty cells, where most are', async () => {
    expect(await read(lines('id,name,size,note', '1,bolt,M4', '2,nut', '3,pin,M2,bent'))).toEqual([
      { id: '1', name: 'bolt', size: 'M4', note: '' },
      { id: '2', name: 'nut', size: '', note: '' },
      { id: '3', name: 'pin', size: 'M2', note: 'bent' },
    ]);
  });

  test('a lone one is an error, unless the option says otherwise', async () => {
    const lone = lines('qty,name,note', '1,a,b', '2,a', '3,a,b');
    const shorter = lines('qty,name,size,note', '1,a,b', '2,a,b', '3,a,b', '4,a');
    expect((await sorted(lone, Quantity)).rejects).toMatchObject([
      { line: 3, message: expect.stringContaining('`shortRows`') },
    ]);
    expect((await sorted(shorter, Quantity)).rejects).toMatchObject([{ line: 5 }]);
    expect(await quantities(lone, { shortRows: 'pad' })).toEqual([1, 2, 3]);
    expect((await sorted(shorter, Quantity, { shortRows: 'refuse' })).rejects).toHaveLength(4);
  });

  test('a first record with a missing number is no header', async () => {
    expect(await read(lines('name,qty,note', 'bolt,N/A', 'nut,2', 'pin,3'))).toHaveLength(3);
  });
});

describe('a title', () => {
  test.each([
    ['Exported at noon,Run 22 on Saturday, May 3 2031'],
    ['Stock,North,Spring'],
    ['Stock, north wing'],
    ['Account,12345'],
    ['Account:,Savings'],
    ['Account,12345', 'From,2031-04-01', 'Balance,7.50', ''],
    ['Stock', 'North,Spring,2031'],
  ])('%j is no header', async (...title) => {
    const text = lines(...title, 'qty,price', '4,98.7', '3,98.8');
    for (const delimiter of [',', ';'])
      expect((await read(text.replaceAll(',', delimiter)))[0]).toEqual({ qty: '4', price: '98.7' });
  });

  test('with commas stands above a table of text too', async () => {
    expect(
      await read(lines('Parts, north wing, spring', 'name,shelf', 'bolt,top', 'nut,low')),
    ).toHaveLength(2);
  });

  test.each([
    [lines('time,heat', 's,K', '1,290', '2,291'), ['time', 'heat']],
    [lines('name,qty', 'bolt,2', 'nut,many', 'pin,3', 'cap,4'), ['name', 'qty']],
    [lines('land,2030,2031', 'unit,t,t', 'north,1,2', 'south,3,4'), ['2030', '2031', 'land']],
  ])('the header of %j stays', async (text, names) => {
    expect(Object.keys((await read(text))[0])).toEqual(names);
  });
});

describe('a file without a header', () => {
  const text = lines('2031-04-25,Bakery,-4.50', '2031-04-26,Salary,2100.00');
  const header = ['day', 'payee', 'qty'];

  test.each([
    text,
    lines('25.04.2031;Bakery;-4,50 €', '26.04.2031;Salary;2.100,00 €'),
    lines('7\tbolt', '8\tnut'),
    lines('ops@example.com,Ops', 'dev@example.com,Dev'),
    lines('2031-04-25,Bakery,-4.50'),
  ])('%j gets a warning', async (each) => {
    expect(await warningsOf(each)).toMatchObject([{ line: 1, option: 'header' }]);
    expect(await warningsOf(each, { headerLine: 1 })).toEqual([]);
  });

  test.each([
    lines('land,2030,2031', 'north,1,2'),
    lines('land,1/22/31,1/23/31', 'north,1,2'),
    lines(',0,1,2', '0,5,6,7'),
    lines('name,shelf', 'bolt,top'),
  ])('%j does not', async (each) => {
    expect(await warningsOf(each)).toEqual([]);
  });

  test('without onWarning, the process gets it', async () => {
    const warned = new Promise((resolve) => {
      process.once('warning', resolve);
      onTestFinished(() => void process.off('warning', resolve));
    });
    await read(text, { onWarning: undefined });
    expect(await warned).toMatchObject({ name: 'MapwrightWarning' });
  });

  test('is read whole under the names in header, with its lines', async () => {
    expect(await quantities(text, { header })).toEqual([-4.5, 2100]);
    expect(await quantities(text.replaceAll(',', ';').replaceAll('.', ','), { header })).toEqual([
      -4.5, 2100,
    ]);
    expect((await sorted(`\na,b,c\n${text}`, Quantity, { header })).rejects).toMatchObject([
      { line: 2 },
    ]);
    await expect(quantities(text, { onWarning() {} })).rejects.toThrow('`header` if there is none');
  });

  test('header replaces the names on headerLine, and passes over its own', async () => {
    expect(await quantities(`a,b,c\n${text}`, { header, headerLine: 1 })).toEqual([-4.5, 2100]);
    expect(await quantities(`Day,Payee,Qty\n${text}`, { header })).toEqual([-4.5, 2100]);
  });
});

describe('a repeated name', () => {
  const text = lines('Qty,Cur.,Fee,Cur.,,Cur._2,', '4,EUR,1,USD,a,b,c');

  test('is numbered, and a blank one goes by its position', async () => {
    const record = {
      Qty: '4',
      'Cur.': 'EUR',
      Fee: '1',
      'Cur._3': 'USD',
      'column 5': 'a',
      'Cur._2': 'b',
      'column 7': 'c',
    };
    expect(await read(text)).toEqual([record]);
    expect(await mapped(text, recordOf(String))).toEqual([record]);
    expect(await quantities(text)).toEqual([4]);
  });

  test('is refused to a field that does not say which', async () => {
    const twice = lines('Qty,Qty', '1,2');
    await expect(quantities(twice)).rejects.toThrow('Line 1: the header has "Qty" twice');
    const Both = defineMapping({ fields: { qty1: Number, qty2: Number } });
    expect(await mapped(twice, Both)).toEqual([{ qty1: 1, qty2: 2 }]);
  });
});

describe('currencies', () => {
  test.each([
    ['-$4.50', -4.5],
    ['$-4.50', -4.5],
    ['($1,204.50)', -1204.5],
    [' $ (4.50) ', -4.5],
    ['+£2,100.00', 2100],
    ['$1,250', 1250],
    ['-1.204,50\u00a0€', -1204.5],
    ['4,50- €', -4.5],
    ['€ 4,50', 4.5],
    ['R$ 4,50', 4.5],
    ["CHF 1'204.50", 1204.5],
    ['4.50 USD', 4.5],
    ['1 204,50 zł', 1204.5],
    ['￥300', 300],
  ])('%j is read', async (cell, value) => {
    expect(await quantities(lines('qty;a', `${cell};x`))).toEqual([value]);
  });

  test.each(['5 PCS', '$', '$4 €', '-$-4', '4$5'])('%j is no number', async (cell) => {
    await expect(quantities(lines('qty;a', `${cell};x`))).rejects.toThrow('expected number');
  });

  test('three digits after a point are a question', async () => {
    await expect(quantities(lines('qty,a', '$1.250,x'))).rejects.toMatchObject({
      option: 'decimal',
    });
  });

  test('two in one column end the reading', async () => {
    await expect(sorted(lines('qty,a', '$4,x', '5,x', '6 €,x'), Quantity)).rejects.toThrow(
      'Line 4: "qty" has two currencies: "$" on line 2, and "€" here',
    );
  });
});

test('a file of one column may have decimal commas without quotes', async () => {
  expect(await quantities(lines('qty', '1,50', '2', '1.204,75'))).toEqual([1.5, 2, 1204.75]);
});

test('flags are read as databases and spreadsheets write them, for a Boolean alone', async () => {
  const Row = defineMapping({ fields: { on: Boolean, code: String } });
  const text = lines('on,code', ...['t', 'f', 'Y', 'N', 'WAHR', 'FAUX'].map((flag) => `${flag},t`));
  expect(await mapped(text, Row)).toEqual(
    [true, false, true, false, true, false].map((on) => ({ on, code: 't' })),
  );
});

test.each([
  ['Pekařství', 'windows-1250', 'Pekaøství'],
  ['男', 'gbk', 'ÄÐ'],
])('a code page that is assumed for %s is said to be', async (word, encoding, garbled) => {
  const bytes = iconv.encode(lines('id,name', '1,a', `2,${word}`), encoding);
  expect(await warningsOf(bytes)).toMatchObject([
    {
      line: 3,
      option: 'encoding',
      message: expect.stringContaining(`windows-1252 is assumed, which gives "${garbled}"`),
    },
  ]);
  expect(await warningsOf(bytes, { encoding })).toEqual([]);
});

test.each(['^', '~', '\x01'])('%j is a delimiter where every row has it', async (delimiter) => {
  expect(await read(lines('qty;a', '1,5;x').replaceAll(';', delimiter))).toEqual([
    { qty: '1,5', a: 'x' },
  ]);
  expect(await read(lines('power', 'x;2').replaceAll(';', delimiter))).toEqual([
    { power: `x${delimiter}2` },
  ]);
});
