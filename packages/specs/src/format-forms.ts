import type { Rule } from '@mapwright/core';
import type { Data } from '@mapwright/core/values';
import * as rules from '@mapwright/validators';
import { anything, count, either, flag, isText, recordOf, text, texts } from './load/shapes.ts';
import type { RuleForm } from './rule-form.ts';

const STORED = {
  text,
  flag,
  textOrTexts: either<unknown>(
    'a string or an array of them',
    [isText, text],
    [Array.isArray, texts],
  ),
  textOrCount: either<unknown>('a number', [isText, text], [Number.isFinite, count]),
};

/** What a spec needs of the row that `format` leaves on each rule that it makes. */
interface FormatRow {
  readonly code: string;
  details(): {
    readonly parameter?: { name: string; stored: keyof typeof STORED; isRequired?: boolean };
    readonly settings?: object;
  };
}

type Format = ((...args: unknown[]) => Rule) & Partial<Record<symbol, FormatRow>>;

function formOf(format: Format, row: FormatRow): RuleForm {
  const { parameter, settings } = row.details();
  const args = {
    ...(parameter && { [parameter.name]: STORED[parameter.stored] }),
    ...(settings && { settings: recordOf(anything) }),
  };
  return {
    code: row.code,
    args,
    required: parameter?.isRequired ? [parameter.name] : [],
    create: (given: Data, options) =>
      format(...Object.keys(args).map((name) => given[name]), options),
  };
}

/** A form for each row of the table of formats. */
export function formatForms(): Record<string, RuleForm> {
  const forms = Object.entries(rules as unknown as Record<string, Format>).flatMap(
    ([name, format]): [string, RuleForm][] => {
      const row = format[Symbol.for('mapwright.format')];
      return row ? [[name, formOf(format, row)]] : [];
    },
  );
  // Loaders differ in how they order a module's exports.
  return Object.fromEntries(forms.sort(([one], [other]) => (one < other ? -1 : 1)));
}
