import type { Budget } from '../../limits/budget.ts';
import { stepsToSearch } from '../../limits/costs.ts';
import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import type { Evaluate } from '../run.ts';
import { CONSTANTS } from '../syntax/constants.ts';

export function joinTexts(values: readonly unknown[], site: CallSite, budget: Budget): string {
  let joined = '';
  for (const value of values) {
    const text = typeof value === 'string' ? value : site.toText(value, budget);
    budget.spendText(text.length, site.place);
    joined += text;
  }
  return joined;
}

function joinArrays(values: readonly unknown[], site: CallSite, budget: Budget): unknown[] {
  return values.flatMap((value) => {
    if (value === null) return [];
    const items = Array.isArray(value)
      ? value
      : site.mismatch('an array', value, [site.settle(value)]);
    budget.spend(items.length, site.place);
    return items as unknown[];
  });
}

function concat(site: CallSite): Evaluate {
  const parts = site.all((index) => site.value(index, true));
  return (run) => {
    const values = parts.map((part) => part(run));
    if (values.some(Array.isArray)) return joinArrays(values, site, run.budget);
    return values.every((value) => value === null) ? null : joinTexts(values, site, run.budget);
  };
}

function substring(site: CallSite): Evaluate {
  const [whole, from] = [site.value(0, true), site.number(1)];
  const count = site.args.length > 2 ? site.number(2) : undefined;
  return (run) => {
    const value = whole(run);
    if (value === null) return site.mismatch('text', value, null);
    const text = site.toText(value, run.budget);
    const start = Number(from(run));
    const end = count ? start + Number(count(run)) : text.length;
    const fits = start >= 0 && start <= end && end <= text.length;
    if (fits && Number.isInteger(start) && Number.isInteger(end)) return text.slice(start, end);
    return site.fallBack(
      `${start} to ${end} is no part of a text of ${text.length} characters`,
      null,
    );
  };
}

function search(find: (text: string, part: string) => unknown, followsCase = false): Definition {
  return {
    takes: [2, 2],
    compile(site) {
      const [first, second] = [site.text(0), site.text(1)];
      const folds = followsCase && site.settings.ignoreCase;
      return (run) => {
        const [text, part] = [first(run), second(run)];
        run.budget.spend(stepsToSearch(text, part), site.place);
        return folds ? find(text.toLowerCase(), part.toLowerCase()) : find(text, part);
      };
    },
  };
}

/** Compares the first two arguments as text. A boolean is `True` and `true` alike in every mode. */
function equality(site: CallSite): Evaluate<boolean> {
  const [first, second] = [site.value(0, true), site.value(1, true)];
  return (run) => {
    const left = first(run);
    const right = second(run);
    const leftText = site.toText(left, run.budget);
    const rightText = site.toText(right, run.budget);
    if (leftText === rightText) return true;
    const folds =
      site.settings.ignoreCase || typeof left === 'boolean' || typeof right === 'boolean';
    return folds && leftText.toLowerCase() === rightText.toLowerCase();
  };
}

export const TEXT: Definitions = {
  ifcondition: {
    takes: [4, 4],
    compile(site) {
      const [areEqual, ifSo, ifNot] = [equality(site), site.value(2), site.value(3)];
      return (run) => (areEqual(run) ? ifSo(run) : ifNot(run));
    },
  },
  stringequals: { takes: [2, 2], compile: equality },
  stringcontains: search((text, part) => text.includes(part), true),
  firstindexof: search((text, part) => text.indexOf(part)),
  lastindexof: search((text, part) => text.lastIndexOf(part)),
  substring: { takes: [3, 3], compile: substring },
  concat: { takes: [2, 2], compile: concat },
  xconcat: { takes: [1, Infinity], takesLiterals: true, compile: concat },
  length: {
    takes: [1, 1],
    code: [0],
    compile(site) {
      const sized = site.valueOrPath(0);
      return (run) => {
        const value = sized(run);
        if (typeof value === 'string' || Array.isArray(value)) return value.length;
        return site.mismatch('text or an array', value, 0);
      };
    },
  },
  arrayempty: { takes: [0, 0], compile: () => () => [] },
  ...Object.fromEntries(
    [...CONSTANTS].map(([name, text]): [string, Definition] => [
      name,
      { takes: [0, 0], compile: () => () => text },
    ]),
  ),
};
