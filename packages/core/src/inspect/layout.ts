/** Rows as aligned columns. The first row is the header. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd();
  const rule = widths.map((width) => '-'.repeat(width));
  return [rows[0]!, rule, ...rows.slice(1)].map(line).join('\n');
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
