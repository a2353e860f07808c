import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import { MAX_PLACES } from '../options.ts';
import type { Evaluate } from '../run.ts';
import {
  ADD,
  compareNumbers,
  DIVIDE,
  MULTIPLY,
  type Numeric,
  type Operation,
  ROUND,
  SUBTRACT,
} from '../values/decimals.ts';

function arithmetic(operation: Operation): Definition {
  return {
    takes: [2, 2],
    isExact: true,
    compile(site) {
      const [first, ...others] = site.all((index) => site.number(index));
      return (run) => {
        let result = first!(run);
        for (const other of others) {
          const operand = other(run);
          if (operation === DIVIDE && compareNumbers(operand, 0) === 0)
            return site.fallBack('division by zero', null);
          result = site.calculate(operation, result, operand, run.budget);
        }
        return result;
      };
    },
  };
}

function xadd(site: CallSite): Evaluate {
  const terms = site.all((index) => site.value(index, true));
  return (run) =>
    terms.reduce<Numeric>(
      (sum, term) =>
        site.calculate(ADD, sum, site.toNumber(term(run) ?? 0, run.budget), run.budget),
      0,
    );
}

function round(site: CallSite): Evaluate {
  const [number, count] = [site.number(0), site.number(1)];
  return (run) => {
    const value = number(run);
    const places = Number(count(run));
    if (!Number.isInteger(places) || places < 0 || places > MAX_PLACES)
      return site.fallBack(`the places must be a whole number from 0 to ${MAX_PLACES}`, null);
    if (site.settings.isJsonmap) return Number(Number(value).toFixed(places)) + 0;
    return site.calculate(ROUND, value, places, run.budget);
  };
}

function comparison(holds: (order: number) => boolean): Definition {
  return {
    takes: [2, 2],
    compile(site) {
      const [left, right] = [site.number(0), site.number(1)];
      return (run) => holds(compareNumbers(left(run), right(run)));
    },
  };
}

export const MATHS: Definitions = {
  add: arithmetic(ADD),
  subtract: arithmetic(SUBTRACT),
  multiply: arithmetic(MULTIPLY),
  divide: arithmetic(DIVIDE),
  xadd: { takes: [1, Infinity], isExact: true, compile: xadd },
  round: { takes: [2, 2], isExact: true, compile: round },
  mathequals: comparison((order) => order === 0),
  mathgreaterthan: comparison((order) => order > 0),
  mathlessthan: comparison((order) => order < 0),
  mathgreaterthanorequalto: comparison((order) => order >= 0),
  mathlessthanorequalto: comparison((order) => order <= 0),
};
