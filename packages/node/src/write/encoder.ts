/** Turns JSON-ready records into the text of a file, a batch at a time. */
export interface Encoder {
  add(records: readonly unknown[]): string;
  finish(): string;
}

export function jsonLinesEncoder(): Encoder {
  return {
    add: (records) => records.map((record) => `${JSON.stringify(record ?? null)}\n`).join(''),
    finish: () => '',
  };
}

/** One record on each line. With `path`, the array sits inside objects with these keys. */
export function jsonArrayEncoder(path: readonly string[] = []): Encoder {
  const opening = `${path.map((key) => `{${JSON.stringify(key)}:`).join('')}[`;
  let isEmpty = true;
  return {
    add(records) {
      if (records.length === 0) return '';
      const lead = isEmpty ? opening : ',';
      isEmpty = false;
      return `${lead}\n  ${records.map((record) => JSON.stringify(record ?? null)).join(',\n  ')}`;
    },
    finish: () => `${isEmpty ? opening : '\n'}]${'}'.repeat(path.length)}\n`,
  };
}

/** For one record that stands alone. */
export function jsonObjectEncoder(path: readonly string[]): Encoder {
  const textOf = (record: unknown): string =>
    JSON.stringify(
      path.reduceRight((inner, key) => ({ [key]: inner }), record ?? null),
      undefined,
      2,
    );
  return {
    add: (records) => records.map((record) => `${textOf(record)}\n`).join(''),
    finish: () => '',
  };
}
