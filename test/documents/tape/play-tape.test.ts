/* oxlint-disable no-underscore-dangle -- json-tape's own names */
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TemplateError } from '../../../packages/documents/src/errors/template-error.ts';
import type { TapeOptions } from '../../../packages/documents/src/tape/options.ts';
import { playTape, playTapeAsync } from '../../../packages/documents/src/tape/play-tape.ts';
import { tapeTokenizer } from '../../../packages/documents/src/tape/tokenizer.ts';

type State = { __index__: number; __statements__: string[]; tries: number; got: number };

const play = (lines: string[], state?: unknown, options?: TapeOptions): unknown =>
  playTape(lines.join('\n'), state, options);

describe('operations', () => {
  test.each<[string, unknown, unknown]>([
    ['store:/a:true', {}, { a: true }],
    ['store:/a:false', {}, { a: false }],
    ['store:/a:-1.5e2', {}, { a: -150 }],
    ['store:/a:"9:30"', {}, { a: '9:30' }],
    [`store:/a:'say "hi": \\'`, {}, { a: 'say "hi": \\' }],
    ['store:/a:"7"', {}, { a: '7' }],
    ['store:/a:""', {}, { a: '' }],
    ["store:/o'clock:1", {}, { "o'clock": 1 }],
    ['store:/a~1b~0:/n/1', { n: [4, 5] }, { n: [4, 5], 'a/b~': 5 }],
    ['store:/a/1/b/-:1', {}, { a: [null, { b: [1] }] }],
    ['store:/a/-:2', { a: [1] }, { a: [1, 2] }],
    ['store:/ids/20310506:1', {}, { ids: { 20310506: 1 } }],
    ['store:/a:/missing', { a: 1, b: 2 }, { b: 2 }],
    ['store:/a/0:/missing', { a: [1, 2] }, { a: [null, 2] }],
    ['store:/a/b:/missing', {}, {}],
    ['store:/a/length:1', { a: [1, 2] }, { a: [1] }],
    ['store:/box/length:9', { box: {} }, { box: { length: 9 } }],
    ['load:/a', { a: 5 }, { a: 5 }],
    ['add:/a:/a:/b', { a: 1, b: 2 }, { a: 3, b: 2 }],
    ['add:/a:/missing:2', {}, { a: 2 }],
    ['add:/a:/a', { a: null }, { a: 0 }],
    ['sort:/a::1', { a: [10, 9, 100] }, { a: [9, 10, 100] }],
    ['sort:/a:kg:-1', { a: [{}, { kg: 1 }, { kg: 2 }] }, { a: [{ kg: 2 }, { kg: 1 }, {}] }],
    ['sort:::1', ['b', 'a'], ['a', 'b']],
    ['splice:/a:1:1:"x":/b', { a: [1, 2, 3], b: 7 }, { a: [1, 'x', 7, 3], b: 7 }],
    ['splice:/a:/a/length:0:9', { a: [1] }, { a: [1, 9] }],
    ['splice:/a:-2', { a: [1, 2, 3] }, { a: [1] }],
    ['if_not_equal:/a:1:"store:/b:1"', { a: 2 }, { a: 2, b: 1 }],
    ['if_not_equal:/a:1:"store:/b:1"', { a: '1' }, { a: '1' }],
  ])('%s on %j', (log, state, expected) => {
    const before = structuredClone(state);
    expect(playTape(log, state)).toStrictEqual(expected);
    expect(state).toStrictEqual(before);
  });

  test('a stored object is shared while the tape plays, and not in the result', () => {
    const result = play(['store:/b:/a', 'store:/b/n:1'], { a: {} }) as Record<string, unknown>;
    expect(result).toEqual({ a: { n: 1 }, b: { n: 1 } });
    expect(result.a).not.toBe(result.b);
  });

  test('reads a BOM, CRLF, indentation, blank lines and a final comment', () => {
    expect(playTape('\uFEFFstore:/a:1\r\n\r\n  add:/a:/a:1 \r\n# done')).toEqual({ a: 2 });
  });

  test('data stays data', () => {
    const state = { text: '/secret', secret: 1, __index__: 'mine', __statements__: ['store:/x:1'] };
    expect(JSON.stringify(play(['store:/copy:/text'], state))).toBe(
      JSON.stringify({ ...state, copy: '/secret' }),
    );
  });

  test('no pointer reaches a prototype', () => {
    const log = [
      'store:/__proto__/x:1',
      'store:/constructor/prototype/x:1',
      'store:/f:/toString',
      'store:/g:/__statements__/splice',
    ];
    expect(JSON.stringify(play(log))).toBe(
      '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}',
    );
    expect('x' in {}).toBe(false);
  });

  test('an instance is moved, but never entered', () => {
    const cart = new (class {
      items = [1];
    })();
    expect((play(['store:/b:/cart'], { cart }) as Record<string, unknown>).b).toBe(cart);
    for (const line of ['store:/cart/n:1', 'splice:/cart/items:0:1', 'store:/cart/items/0:/no'])
      expect(() => play([line], { cart })).toThrow('cart holds a class instance');
  });
});

describe('a tape that changes itself', () => {
  test('comments take an index, and empty lines do not', () => {
    expect(play(['# a', '', 'store:/at:/__index__', 'store:/first:/__statements__/0'])).toEqual({
      at: 1,
      first: '# a',
    });
  });

  test('storing n in the counter continues at n + 1', () => {
    expect(play(['store:/__index__:1', 'store:/a:1', 'store:/b:1'])).toEqual({ b: 1 });
  });

  test('a computed jump makes a loop', () => {
    const log = ['add:/n:/n:1', 'store:/to:/jumps/0', 'splice:/jumps:0:1', 'store:/__index__:/to'];
    expect(play(log, { jumps: [-1, -1, 3] })).toEqual({ n: 3, to: 3, jumps: [] });
  });

  test.each([
    [1, { v: 1, same: true }],
    [2, { v: 2, differs: true }],
  ])('splicing at the counter skips statements, for if and else: %i', (v, expected) => {
    const log = [
      'if_not_equal:/v:1:"splice:/__statements__:/__index__:2"',
      'store:/same:true',
      'splice:/__statements__:/__index__:1',
      'store:/differs:true',
    ];
    expect(play(log, { v })).toEqual(expected);
  });

  test('appends, replaces and cuts statements', () => {
    const append = 'splice:/__statements__:/__statements__/length:0:"store:/a/-:2"';
    expect(play([append, 'store:/__statements__/-:"store:/a/-:3"', 'store:/a/-:1'])).toEqual({
      a: [1, 2, 3],
    });
    expect(play(['store:/__statements__/1:"store:/b:1"', 'store:/a:1'])).toEqual({ b: 1 });
    expect(play(['store:/__statements__/1:/no', 'store:/a:1', 'store:/b:1'])).toEqual({ b: 1 });
    expect(play(['store:/__statements__/length:0', 'store:/a:1'])).toEqual({});
    expect(play(['store:/__statements__:/p'], { p: ['', 'store:/p:1'] })).toEqual({ p: 1 });
    expect(play(['store:/p:/__statements__'])).toStrictEqual({ p: ['store:/p:/__statements__'] });
  });
});

describe('errors', () => {
  test.each([
    ['stor:/a:1', 'unknown operation "stor"; did you mean "store"?'],
    ['constructor:/a', 'unknown operation "constructor"'],
    ['store:/a', 'store:pointer:value takes 2 arguments, got 1'],
    ['store:/a:null', 'expected true, false, a number, quoted text or a pointer, got "null"'],
    ['store:/a:"open', '"\\"open" does not end with the quote that opens it'],
    ['store:a:1', 'expected a pointer'],
    ['store:/a~:1', 'in the pointer "/a~"'],
    ['store:/a:9007199254740993', '"9007199254740993" is too large'],
    ['store:/text/a:1', 'cannot write text.a: text holds string'],
    ['store:/list/4000000000:1', 'cannot write list["4000000000"]'],
    ['store:/list/length:4000000000', 'list.length must be a whole number from 0 to 0'],
    ['add:/a:/text:1', 'add takes numbers, got string'],
    ['add:/a:1e308:1e308', 'the sum is not finite'],
    ['sort:/text::1', 'expected an array at text, got string'],
    ['sort:/list::2', 'the order must be 1 or -1'],
    ['splice:/list:/no:1', 'the start must be a whole number, got undefined'],
    ['store:/__index__:"x"', '/__index__ must be a whole number'],
    ['store:/__statements__:1', '/__statements__ must be an array'],
    ['if_not_equal:1:2:3', 'a statement must be text, got number'],
    [
      `if_not_equal:1:2:"if_not_equal:1:2:'ad:/a:1'"`,
      'in the inserted statement "ad:/a:1": unknown operation',
    ],
    [
      'store:/__statements__/-:"load"',
      'in the inserted statement "load": load:value takes 1 argument',
    ],
  ])('%s', (line, reason) => {
    const log = ['if_not_equal:1:2:"# shifts the indexes"', '', line, 'load:1'];
    expect(() => play(log, { text: 't', list: [] })).toThrow(`line 3: ${reason}`);
  });

  test('a wrong call is refused', () => {
    expect(() => playTape(['load:1'] as never)).toThrow('(root): must be text, got array');
    expect(() => playTape('', 5)).toThrow('the state must be a plain object or an array');
    expect(() => playTape('', {}, { maxStep: 1 } as never)).toThrow('did you mean "maxSteps"');
    expect(() => playTape('', {}, { tokenizer: {} } as never)).toThrow(TypeError);
  });

  test('any text gives a result or a TemplateError', () => {
    const field = fc.constantFrom(
      '/a',
      '/a/0',
      '/a/-',
      '/o',
      '/o/o',
      '/a/length',
      '/__index__',
      '/__index__/x',
      '/__statements__',
      '/__statements__/1',
      '/__statements__/-',
      '/__statements__/9/x',
      '/__statements__/length',
      '/__proto__',
      '/no',
      '',
      '0',
      '1',
      '-1',
      '"load:1"',
      '"',
      "'",
      '~',
    );
    const op = fc.constantFrom(
      'store',
      'store',
      'add',
      'sort',
      'splice',
      'if_not_equal',
      'load',
      '#',
    );
    const statement = fc
      .tuple(op, fc.array(field, { minLength: 2, maxLength: 4 }))
      .map((parts) => parts.flat().join(':'));
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string({ unit: 'binary' }),
          fc.array(statement, { maxLength: 3 }).map((lines) => lines.join('\n')),
        ),
        (log) => {
          try {
            JSON.stringify(playTape(log, { a: [2, 1], o: {} }, { maxSteps: 500 }));
            outcomes.add('result');
          } catch (error) {
            if (!(error instanceof TemplateError)) throw error;
            outcomes.add('error');
          }
        },
      ),
      { seed: 9, numRuns: 4000 },
    );
    expect(outcomes.size).toBe(2);
  });
});

describe('limits', () => {
  test.each([
    [['store:/__index__:-1']],
    [['add:/n:/n:1', 'if_not_equal:/n:3:"store:/__index__:-1"']],
    [['store:/__statements__/-:/__statements__/0']],
    [['if_not_equal:1:2:/__statements__/0', '#']],
    [['splice:/__statements__:0:0:"#"']],
  ])('%j never ends', (log) => {
    expect(() => play(log, {}, { maxSteps: 20_000 })).toThrow(
      expect.objectContaining({ limit: 'maxSteps', line: expect.any(Number) }),
    );
  });

  test('the first run of a line is free, so a straight tape of any length plays', () => {
    expect(playTape('add:/n:/n:1\n'.repeat(30_000), {}, { maxSteps: 30 })).toEqual({ n: 30_000 });
  });

  test('inserting here and appending there takes steps in proportion', () => {
    const pair = 'if_not_equal:1:2:"add:/n:/n:1"\nstore:/__statements__/-:"add:/n:/n:1"\n';
    expect(playTape(pair.repeat(10_000), {}, { maxSteps: 200_000 })).toEqual({ n: 20_000 });
  });

  test('sharing that doubles, forms a cycle or nests too deep names a line', () => {
    const double = 'store:/b/l:/a\nstore:/b/r:/a\nstore:/a:/b\nstore:/b:/no\n';
    expect(() => playTape(double.repeat(60), { a: {} })).toThrow(
      /^line \d+: more than 10,00\d,\d{3} steps to write the result out/,
    );
    expect(() => play(['load:1', 'store:/a/me:/a', 'store:/c:/d'], { a: {}, d: {} })).toThrow(
      'line 2: this statement shares an object that contains itself',
    );
    const wrap = 'store:/b/l:/a\nstore:/a:/b\nstore:/b:/no\n';
    expect(() => playTape(wrap.repeat(300), { a: {} })).toThrow(/^line \d+: more than 256 levels/);
    expect(() => playTape(`store:${'/a'.repeat(300)}:1`)).toThrow('line 1: more than 256 levels');
  });

  test('a text that is repeated counts each time', () => {
    expect(() => playTape('store:/all/-:/text\n'.repeat(200), { text: 'x'.repeat(1e6) })).toThrow(
      'maxTextLength',
    );
  });
});

describe('custom instructions', () => {
  test('get the state and raw arguments, and may load, store and replace built-in ones', () => {
    const instructions: TapeOptions['instructions'] = {
      load: (state, ...args) => void (state.args = args),
      times(_state, target, factor) {
        this.store(target, (this.load(target) as number) * (this.load(factor) as number));
      },
    };
    expect(play(['load:"a:b":/c', 'times:/n:3'], { n: 2 }, { instructions })).toEqual({
      n: 6,
      args: ['"a:b"', '/c'],
    });
  });

  test('see and change the program, whose statements keep their lines', () => {
    const instructions = {
      skip: (state: State) => {
        state.__index__++;
      },
      twice: (state: State) =>
        void state.__statements__.splice(
          state.__index__ + 1,
          0,
          state.__statements__[state.__index__ + 1]!,
        ),
      more: (state: State) =>
        void state.__statements__.push(
          `store:/count:${state.__statements__.filter(Boolean).length}`,
        ),
    };
    expect(play(['skip', 'oops', 'twice', 'add:/n:/n:1', 'more'], {}, { instructions })).toEqual({
      n: 2,
      count: 6,
    });
    expect(() => play(['twice', 'load:1', 'oops'], {}, { instructions })).toThrow('line 3: unk');
  });

  test('a number waits and runs the statement again, and a promise is awaited', async () => {
    const instructions = {
      poll: (state: State) => (++state.tries < 3 ? 1 : 0),
      fetch: async (state: State) => void (state.got = await Promise.resolve(state.tries)),
    };
    expect(
      await playTapeAsync('poll\nfetch\nadd:/got:/got:1', { tries: 0 }, { instructions }),
    ).toEqual({ tries: 3, got: 4 });
    for (const log of ['poll', 'fetch'])
      expect(() => playTape(log, { tries: 0 }, { instructions })).toThrow(
        /line 1: .*playTapeAsync/,
      );
  });

  test('waiting has a limit, and a failure has a line and a cause', async () => {
    const cause = new Error('offline');
    const instructions = {
      nap: (_: unknown, ms: string) => Number(ms),
      fetch: () => Promise.reject(cause),
      fail() {
        throw cause;
      },
    };
    await expect(playTapeAsync('nap:99999', {}, { instructions })).rejects.toThrow('maxWait');
    await expect(playTapeAsync('nap:1', {}, { instructions, maxWait: 3 })).rejects.toThrow(
      'maxWait',
    );
    for (const name of ['fetch', 'fail'])
      await expect(playTapeAsync(`#\n${name}`, {}, { instructions })).rejects.toMatchObject({
        message: `line 2: ${name} failed: offline`,
        cause,
      });
  });
});

describe('tokenizers', () => {
  test('a custom one reads another format', () => {
    const tokenizer = {
      split: (log: string) => log.split(';'),
      parse(statement: string) {
        const [op, ...args] = statement.trim().split(' ');
        return { op: op!, args };
      },
    };
    expect(
      playTape('store /a 1; if_not_equal /a 2 /next', { next: 'store /next 0' }, { tokenizer }),
    ).toEqual({ a: 1, next: 0 });
    expect(() => playTape('x', {}, { tokenizer: { parse: () => 5 as never } })).toThrow(
      'line 1: the tokenizer must give',
    );
  });

  test('the default one prints what it parsed', () => {
    const command = tapeTokenizer.parse('store:/at:"9:30"')!;
    expect(command).toEqual({ op: 'store', args: ['/at', '"9:30"'] });
    expect(tapeTokenizer.print(command)).toBe('store:/at:"9:30"');
  });
});
