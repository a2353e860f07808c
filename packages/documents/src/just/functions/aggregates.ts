import type { Budget } from '../../limits/budget.ts';
import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import { ADD, compareNumbers, DIVIDE, type Numeric } from '../values/decimals.ts';
import { joinTexts } from './text.ts';

type Aggregate = (values: readonly unknown[], site: CallSite, budget: Budget) => unknown;

function sum(values: readonly unknown[], site: CallSite, budget: Budget): Numeric {
  let total: Numeric = 0;
  for (const value of values)
    total = site.calculate(ADD, total, site.toNumber(value, budget), budget);
  return total;
}

function ofSome(aggregate: Aggregate): Aggregate {
  return (values, site, budget) =>
    values.length > 0
      ? aggregate(values, site, budget)
      : site.fallBack('there are no values', null);
}

function extreme(order: number): Aggregate {
  return ofSome((values, site, budget) =>
    values
      .map((value) => site.toNumber(value, budget))
      .reduce((best, value) => (compareNumbers(value, best) === order ? value : best)),
  );
}

const KINDS: Record<string, Aggregate> = {
  concatall: joinTexts,
  sum,
  average: ofSome((values, site, budget) =>
    site.calculate(DIVIDE, sum(values, site, budget), values.length, budget),
  ),
  min: extreme(-1),
  max: extreme(1),
};

function over(aggregate: Aggregate, count: 1 | 2): Definition {
  return {
    takes: [count, count],
    code: [0, 1],
    isExact: true,
    compile(site) {
      const list = site.valueOrPath(0);
      const path = count === 2 ? site.path(1, site.settings.pathLanguage) : undefined;
      return (run) => {
        const { budget } = run;
        const items = site.toList(list(run));
        budget.spend(items.length, site.place);
        const select = path?.(run).select;
        const values = select ? items.map((item) => select(item, budget, site.place)) : items;
        return aggregate(
          values.filter((value) => value != null),
          site,
          budget,
        );
      };
    },
  };
}

export const AGGREGATES: Definitions = Object.fromEntries(
  Object.entries(KINDS).flatMap(([name, aggregate]) => [
    [name, over(aggregate, 1)],
    [`${name}atpath`, over(aggregate, 2)],
  ]),
);
