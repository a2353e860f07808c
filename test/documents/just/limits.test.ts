import { expect, it } from 'vitest';
import {
  compileTemplate,
  transformJson,
  type TransformOptions,
  transformText,
} from '../../../packages/documents/src/index.ts';

const input = { l: Array.from({ length: 100 }, (_, index) => index), text: 'a'.repeat(10_000) };
const limited = { maxSteps: 50_000, maxTextLength: 1_000_000 };
const jmespath = { pathLanguage: 'jmespath' } as const;

function wrapped(times: number, wrap: (inner: unknown) => unknown, core: unknown): unknown {
  return times === 0 ? core : wrapped(times - 1, wrap, wrap(core));
}
const loops = (times: number, body: unknown): unknown =>
  wrapped(times, (inner) => ({ '#loop($.l,,root)': inner }), body);
const doubling = (path: string): unknown =>
  wrapped(
    50,
    (inner) => `#applyover(${inner as string},#concat(#valueof($),#valueof($)))`,
    `#valueof(${path})`,
  );
const pairs = `l${' | [@,@]'.repeat(40)}`;
const atLimit = (limit: string): Error =>
  expect.objectContaining({ name: 'TemplateError', limit }) as Error;

it.each<[string, string, unknown, TransformOptions?]>([
  ['nested loops', 'maxSteps', loops(6, 1)],
  ['repeated text', 'maxTextLength', loops(2, '#valueof($.text)')],
  ['a repeated long key', 'maxTextLength', loops(2, { [input.text]: 1 })],
  ['doubling text', 'maxTextLength', doubling('$.text')],
  ['a doubling array', 'maxSteps', doubling('$.l')],
  ['searches of long text', 'maxSteps', loops(2, '#stringcontains(#valueof($.text),b)')],
  ['nested filters', 'maxSteps', '#valueof($.l[?($.l[?($.l[?($.l[?(@ < 0)])])])])'],
  ['a slow pattern', 'maxSteps', '#valueof($[?(@ =~ /(a{1,30}){1,30}b/)])'],
  ['nested calls', 'maxDepth', '#tostring('.repeat(10_000)],
  ['a deep template', 'maxDepth', wrapped(300, (inner) => [inner], 1)],
  ['a deep filter', 'maxDepth', `#valueof($[?${'!'.repeat(10_000)}@])`],
  ['deep inline JSON', 'maxDepth', `#applyover(${'['.repeat(300)}${']'.repeat(300)},1)`],
  ['JMESPath filters', 'maxSteps', '#valueof(l[?$.l[?$.l[?$.l[?@]]]])', jmespath],
  ['JMESPath sharing', 'maxSteps', `#valueof(${pairs})`, jmespath],
  ['JMESPath flattening', 'maxSteps', `#length(l${' | [@,@][]'.repeat(40)})`, jmespath],
  ['JMESPath equality', 'maxSteps', `#valueof((${pairs}) == (${pairs}))`, jmespath],
  ['JMESPath to_string', 'maxSteps', `#length(${pairs} | to_string(@))`, jmespath],
  ['JMESPath padding', 'maxTextLength', '#length(pad_left(text, `400000000`))', jmespath],
  ['JMESPath replacing', 'maxTextLength', "#length(replace(text, 'a', text))", jmespath],
])('ends %s at %s', (_name, limit, template, options) => {
  expect(() => transformJson(template, input, { ...limited, ...options })).toThrow(atLimit(limit));
});

it('ends at cycles and repeated descents', () => {
  const ring: Record<string, unknown> = {};
  ring.next = ring;
  for (const template of ['#valueof($)', '#valueof($..x)', '#tostring(#valueof($))', ring])
    expect(() => transformJson(template, ring)).toThrow(atLimit('maxDepth'));
  const deep = wrapped(60, (inner) => [inner], 1);
  expect(() => transformJson('#exists($..*..*..*..*..*)', deep, limited)).toThrow(
    atLimit('maxSteps'),
  );
});

it('ends text templates', () => {
  const text = `"#loop($.l)": {${input.text}x}`;
  expect(() => transformText(text, input, limited)).toThrow(atLimit('maxTextLength'));
  expect(() => transformText('"#loop($)": {'.repeat(300), input)).toThrow(atLimit('maxDepth'));
});

it('counts each run by itself', () => {
  const transform = compileTemplate(loops(1, 1), { maxSteps: 200 });
  for (let run = 0; run < 5; run++) expect(transform(input)).toHaveLength(100);
});

it('lets the default limits grow with the input, but not given ones', () => {
  const long = 'a'.repeat(20_000_000);
  const copies = (count: number): string[] => Array.from({ length: count }, () => '#valueof($)');
  expect(transformJson(copies(8), long)).toHaveLength(8);
  expect(() => transformJson(copies(16), long)).toThrow('more than 300,000,010 characters');
  expect(() => transformJson(copies(8), long, { maxTextLength: 1e8 })).toThrow('100,000,000');
  const searches = { '#loop($.l)': '#length(#tostring(#valueof($.text)))' };
  const many = { l: Array.from({ length: 1_000_000 }), text: 'a'.repeat(320) };
  expect(transformJson(searches, many)).toHaveLength(1_000_000);
});
