import { map } from 'mapwright';
import { declared } from '../contenders/mapwright/index.ts';
import { columnOf } from '../generated-classes.ts';
import { median } from '../median.ts';
import { millisecondsOf, report } from './probe.ts';

const classes = Array.from({ length: 1000 }, (_, at) =>
  Array.from({ length: 10 }, (_, field) => `c${at}f${field}`),
);
const sources = classes.map((properties) =>
  Object.fromEntries(properties.map((property) => [columnOf(property), 1])),
);

let compiled = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, parameters: string[]) {
    if (parameters.at(-1)!.includes('mapwright-generated')) compiled++;
    return Reflect.construct(target, parameters);
  },
});

const types = declared({ classes, isChain: false });
const compiledByDeclaring = compiled;
const times = types.map((type, at) => millisecondsOf(() => map(sources[at], type)));
if (compiled !== types.length) throw new Error('The count of compiled functions misses some.');
const warm = median(times.slice(200, 400));

report(
  {
    title: 'First use of a class with 10 fields, after 200 others',
    value: `${warm.toFixed(2)} ms`,
    target: 'under 0.3 ms',
    isMet: warm < 0.3,
  },
  {
    title: 'Functions compiled by declaring 1,000 classes',
    value: String(compiledByDeclaring),
    target: '0',
    isMet: compiledByDeclaring === 0,
  },
);
