import type { InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';

const MIN_COLUMNS = 3;

/**
 * A table may list the allowed values of each column, from the top and as far as they go. Its rows are no records,
 * and its blank cells no missing values. For such a table, this gives its fields with those values as their choices.
 */
export function asListings(fields: readonly InputField[]): readonly InputField[] {
  const listed = fields.map(({ values }) => values.filter((value) => !isMissing(value)));
  const ragged = fields.flatMap(({ values }, at) => {
    const { length } = listed[at]!;
    return length > 0 && length < values.length ? !values.slice(0, length).some(isMissing) : [];
  });
  const filled = listed.filter(({ length }) => length > 0);
  const lengths = new Set(filled.map(({ length }) => length));
  const packed = ragged.filter(Boolean).length;
  if (lengths.size < MIN_COLUMNS || packed < 0.9 * ragged.length || packed * 2 < filled.length)
    return fields;
  return fields.map((field, at) => ({
    ...field,
    values: [],
    choices: listed[at]!.length > 0 ? [...new Set(listed[at])] : undefined,
  }));
}
