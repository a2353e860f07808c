type Rows = readonly (readonly string[])[];

export function columnWidths(rows: Rows): number[] {
  return rows[0]!.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), 0),
  );
}

export function alignedLine(cells: readonly string[], widths: readonly number[]): string {
  return cells
    .map((cell, column) => cell.padEnd(widths[column]!))
    .join('  ')
    .trimEnd();
}

/** Rows as aligned columns. The first row is the header. */
export function formatTable(rows: Rows): string {
  const widths = columnWidths(rows);
  const rule = widths.map((width) => '-'.repeat(width));
  return [rows[0]!, rule, ...rows.slice(1)].map((cells) => alignedLine(cells, widths)).join('\n');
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
