import { formatPath, parsePath } from '@mapwright/core/values';

const LINE_WIDTH = 100;

const MARKS = /'(?:\\.|[^'\\])*'|\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/|[()[\]{},]/g;

/** Users' text as a string in code. Invisible ones are escaped too. */
export function literal(text: string): string {
  const escaped = text.replace(/['\\]|(?! )[\p{C}\p{Z}]/gu, (character) => {
    if (character === "'" || character === '\\') return `\\${character}`;
    return `\\u{${character.codePointAt(0)!.toString(16)}}`;
  });
  return `'${escaped}'`;
}

export function pathTo(key: string): string {
  const path = parsePath(key);
  return path?.length === 1 && path[0] === key ? key : formatPath([key]);
}

/** A member of a class, on its decorator's line if there is room. */
export function decorated(decorator: string, member: string): string {
  return `  ${decorator}${decorator.length + member.length + 2 < LINE_WIDTH ? ' ' : '\n  '}${member}`;
}

/** A statement that ends in a union, with a line for each member if one line is too short. */
export function withUnion(start: string, members: readonly string[], indent: string): string {
  const line = `${start} ${members.join(' | ')};`;
  if (members.length === 1 || indent.length + line.length <= LINE_WIDTH) return line;
  return `${start}${members.map((member) => `\n${indent}  | ${member}`).join('')};`;
}

export function importLine(names: Iterable<string>, from: string): string {
  const sorted = [...names].sort((first, second) => first.localeCompare(second, 'en'));
  const line = `import { ${sorted.join(', ')} } from '${from}';`;
  return line.length <= LINE_WIDTH
    ? line
    : `import {\n${sorted.map((name) => `  ${name},\n`).join('')}} from '${from}';`;
}

/** A key of an object literal. Only in brackets is `__proto__` one like any other. */
export function keyOf(key: string): string {
  if (/^[a-z]\w*$/i.test(key)) return key;
  return key === '__proto__' ? `[${literal(key)}]` : literal(key);
}

/** JSON data or a pattern, as an expression. */
export function codeOf(value: unknown): string {
  if (typeof value === 'string') return literal(value);
  if (value instanceof RegExp)
    return /\p{C}/u.test(value.source)
      ? `new RegExp(${literal(value.source)}, '${value.flags}')`
      : String(value);
  if (Array.isArray(value)) return `[${value.map(codeOf).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${codeOf(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function wrapped(line: string, width: number): string[] {
  if (line.length <= width || /^\s*\||^ {4}/.test(line)) return [line];
  const lines: string[] = [];
  for (const word of line.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Users' text can neither end the comment nor hold a tag, such as one that a compiler obeys. */
export function inComment(text: string): string {
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, ' ')
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w`])@/g, '\\@')
    .trim();
}

/** The lines of a doc comment. Its paragraphs have been through `inComment`. */
export function docComment(paragraphs: readonly string[], indent = ''): string[] {
  const width = LINE_WIDTH - indent.length - ' * '.length;
  const lines = paragraphs
    .filter(Boolean)
    .flatMap((text) => text.split('\n'))
    .flatMap((line) => wrapped(line, width));
  if (lines.length === 0) return [];
  if (lines.length === 1 && lines[0]!.length + 4 <= width) return [`${indent}/** ${lines[0]} */`];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].map(
    (line) => indent + line,
  );
}

/** Breaks a line that is too long inside its outermost brackets, and so on inwards. */
export function brokenUp(code: string, indent: string): string {
  if (indent.length + code.length <= LINE_WIDTH) return code;
  const items: string[] = [];
  let [depth, opening, start] = [0, -1, 0];
  // Strings and patterns are passed over whole, since they may hold any mark.
  for (const { 0: mark, index } of code.matchAll(MARKS)) {
    if (/^[([{]/.test(mark)) {
      if (depth++ === 0) [opening, start] = [index, index + 1];
    } else if (/^[)\]}]/.test(mark) ? --depth === 0 : mark === ',' && depth === 1) {
      items.push(code.slice(start, index).trim());
      start = index + 1;
      if (depth > 0) continue;
      const [head, tail] = [code.slice(0, opening + 1), code.slice(index)];
      const [only] = items;
      if (!only) return code;
      if (items.length === 1 && /^[[{].*[\]}]$/.test(only)) {
        const inner = brokenUp(only.padEnd(LINE_WIDTH + 1), indent).trimEnd();
        return head + inner + tail;
      }
      const lines = items.map((item) => `${indent}  ${brokenUp(`${item},`, `${indent}  `)}\n`);
      return `${head}\n${lines.join('')}${indent}${tail}`;
    }
  }
  return code;
}
