import { callCustom } from '../../functions/call-custom.ts';
import type { Callable } from '../../functions/functions.ts';
import type { Definition, Definitions } from '../compile/call-site.ts';
import type { TransformOptions } from '../options.ts';
import { AGGREGATES } from './aggregates.ts';
import { APPLY_OVER } from './apply-over.ts';
import { GROUP_ARRAY_BY } from './group.ts';
import { MATHS } from './maths.ts';
import { SELECTION } from './selection.ts';
import { TEXT } from './text.ts';
import { TYPES } from './types.ts';

function onlyAs(where: string, code: number[]): Definition {
  return { takes: [0, Infinity], code, compile: (site) => site.fail(`can only be ${where}`) };
}

const BULK_STEP = onlyAs('a step in the list under the key "#" of a JSON template', [0]);

const JUST: Definitions = {
  ...SELECTION,
  ...TEXT,
  ...MATHS,
  ...AGGREGATES,
  ...TYPES,
  arraylength: TEXT.length!,
  grouparrayby: GROUP_ARRAY_BY,
  applyover: APPLY_OVER,
  loop: onlyAs('a key; in text, write "#loop(path)": {body}', [0]),
  scope: onlyAs('a key of a JSON template', [0]),
  eval: onlyAs('a key of a JSON template', []),
  ifgroup: onlyAs('a key or an item of an array; #ifcondition chooses a value', []),
  copy: BULK_STEP,
  replace: BULK_STEP,
  delete: BULK_STEP,
};

const JSONMAP: Definitions = {
  ...JUST,
  ...Object.fromEntries(
    ['add', 'subtract', 'multiply', 'divide', 'concat'].map((name): [string, Definition] => [
      name,
      { ...JUST[name]!, takes: [1, Infinity] },
    ]),
  ),
  substring: { ...JUST.substring!, takes: [2, 3] },
};

function custom(name: string, run: Callable): Definition {
  return {
    takes: [0, Infinity],
    takesInput: true,
    compile(site) {
      const args = site.all((index) => site.value(index));
      return (state) => {
        const values = args.map((argument) => argument(state));
        return callCustom(`#${name}`, () => run(...values), site.place) ?? null;
      };
    },
  };
}

export function functionsFor({
  dialect,
  functions = {},
}: TransformOptions): Map<string, Definition> {
  const all = new Map(Object.entries(dialect === 'jsonmap' ? JSONMAP : JUST));
  for (const [name, run] of Object.entries(functions)) all.set(name, custom(name, run));
  return all;
}
