/** One statement of a tape, taken apart. Text in `args` keeps its quotes. */
export interface TapeCommand {
  readonly op: string;
  readonly args: readonly string[];
}

/** The format of a log. */
export interface TapeTokenizer {
  /** Cuts a log into statements, at line ends by default. Errors count the pieces as lines. */
  readonly split?: ((log: string) => readonly string[]) | undefined;
  /** Gives undefined for a comment. */
  readonly parse: (statement: string) => TapeCommand | undefined;
}

function parse(statement: string): TapeCommand | undefined {
  const text = statement.trim();
  if (text === '' || text.startsWith('#')) return undefined;
  const fields: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === ':') {
      fields.push(text.slice(start, at));
      start = at + 1;
    } else if (character === '"' || character === "'") {
      // A lone quote is left to the operand: it may be an apostrophe in a key.
      at = Math.max(at, text.indexOf(character, at + 1));
    }
  }
  fields.push(text.slice(start));
  return { op: fields[0]!.trimEnd(), args: fields.slice(1) };
}

/**
 * The default format of a tape: a statement on each line, with colons between its fields.
 *
 * @example
 * tapeTokenizer.parse('store:/at:"9:30"'); // { op: 'store', args: ['/at', '"9:30"'] }
 * tapeTokenizer.print({ op: 'add', args: ['/n', '/n', '1'] }); // 'add:/n:/n:1'
 */
export const tapeTokenizer = Object.freeze({
  split: (log: string): string[] => log.split(/\r\n?|\n/),
  parse,
  print: ({ op, args }: TapeCommand): string => [op, ...args].join(':'),
});
