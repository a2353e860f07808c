const LINE_END = /[\r\n]|$/g;

/** Where the comment that starts at a position ends. The same position if none does. */
function endOfComment(text: string, at: number): number {
  if (text.startsWith('//', at)) {
    LINE_END.lastIndex = at;
    return LINE_END.exec(text)!.index;
  }
  return text.startsWith('/*', at) ? Math.max(text.indexOf('*/', at + 2) + 2, at) : at;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/**
 * JUST reads its files with Newtonsoft, which takes comments and trailing commas. They become
 * blanks, so that an error keeps its line and column.
 */
export function asStrictJson(text: string): string {
  const extras: [start: number, end: number][] = [];
  let comma: [start: number, end: number] | undefined;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '/') {
      const end = endOfComment(text, at);
      // No JSON has a slash here, and the parser will say so.
      if (end <= at + 1) break;
      extras.push([at, end]);
      at = end - 1;
    } else if (character.trim() !== '') {
      if (comma && (character === '}' || character === ']')) extras.push(comma);
      comma = character === ',' ? [at, at + 1] : undefined;
      if (character === '"') at = endOfString(text, at);
    }
  }
  let strict = '';
  for (const [start, end] of extras.sort(([first], [second]) => first - second))
    strict += text.slice(strict.length, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
  return strict + text.slice(strict.length);
}
