/** Rows as aligned columns. The first row is the header, which `rule` underlines. */
export function formatTable(rows: readonly (readonly string[])[], rule = '-'): string {
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), 0),
  );
  const underline = rule ? [widths.map((width) => rule.repeat(width))] : [];
  return [rows[0]!, ...underline, ...rows.slice(1)]
    .map((cells) =>
      cells
        .map((cell, at) => cell.padEnd(widths[at]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Indents generated code, which has one statement or brace on each line. */
export function indentCode(source: string): string {
  let level = 0;
  return source
    .split('\n')
    .map((untrimmed) => {
      const line = untrimmed.trim();
      if (line.startsWith('}')) level--;
      const isLabel = /^(case \d+|default):$/.test(line);
      const indented = line && '  '.repeat(isLabel ? level - 1 : level) + line;
      if (line.endsWith('{')) level++;
      return indented;
    })
    .join('\n');
}
