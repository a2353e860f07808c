import type { Budget } from '../../limits/budget.ts';
import type { CallSite, Definition, Definitions } from '../compile/call-site.ts';
import { type Numeric, ROUND, TRUNCATE } from '../values/decimals.ts';

type Convert = (value: unknown, site: CallSite, budget: Budget) => unknown;

function ofOne(convert: Convert, isExact = false): Definition {
  return {
    takes: [1, 1],
    isExact,
    takesInput: true,
    compile(site) {
      const value = site.value(0, true);
      return (run) => convert(value(run), site, run.budget);
    },
  };
}

function numberFrom(value: unknown, site: CallSite, budget: Budget): Numeric {
  return typeof value === 'boolean' ? Number(value) : site.toNumber(value, budget);
}

export const TYPES: Definitions = {
  tointeger: ofOne((value, site, budget) => {
    const operation = site.settings.isJsonmap ? TRUNCATE : ROUND;
    return site.calculate(operation, numberFrom(value, site, budget), 0, budget);
  }, true),
  todecimal: ofOne(
    (value, site, budget) =>
      site.calculate(ROUND, numberFrom(value, site, budget), site.settings.decimalPlaces, budget),
    true,
  ),
  tostring: ofOne((value, site, budget) => (value === null ? null : site.toText(value, budget))),
  toboolean: ofOne((value, site, budget) => site.toBoolean(value, budget)),
  isnumber: ofOne((value, site, budget) => site.tryNumber(value, budget) !== undefined),
  isboolean: ofOne((value) => typeof value === 'boolean'),
  isstring: ofOne((value) => typeof value === 'string'),
  isarray: ofOne((value) => Array.isArray(value)),
};
