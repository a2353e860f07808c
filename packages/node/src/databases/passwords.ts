import { unescape } from 'node:querystring';
import { escapeRegExp } from 'lodash-es';

type Span = readonly [start: number, end: number];

const MASK = '***';
/** A PostgreSQL URL, any other, or `user:password@` after a scheme that was mistyped or left out. */
const UP_TO_PASSWORD =
  /postgres(?:ql)?:(?!\/*\[)[^:]*:|[a-z\d]:\/\/(?!\[)[^:/]*:|\b(?!sqlite:|duckdb:)\w+:(?![\\/])(?=\S*@)/i;
const PORT = /^\d+(?![^/?,\s'"])/;
const PARAMETER = /(?<=^|[?&;\s])([\w%]+)\s*=/g;
/** Any other `&` may be part of a password that was not escaped. */
const NEXT_PARAMETER =
  /&(host|port|user|dbname|options|ssl(mode|cert|key|rootcert)?|connect_timeout|application_name)=/;
const SECRET_NAME = /password|passwd|pwd|^pass$|secret|token/i;

/** A password that was not escaped may hold any character, so it ends only at the last `@`. */
function inUserPart(text: string): Span[] {
  const before = UP_TO_PASSWORD.exec(text);
  if (!before) return [];
  const start = before.index + before[0].length;
  const end = text.lastIndexOf('@');
  if (end >= start) return [[start, end]];
  const isAtHost = before[0].includes('@') || PORT.test(text.slice(start));
  return isAtHost ? [] : [[start, text.length]];
}

function inParameters(text: string): Span[] {
  return [...text.matchAll(PARAMETER)]
    .filter(([, name]) => SECRET_NAME.test(unescape(name!)))
    .map((match) => {
      const start = match.index + match[0].length;
      const length = text.slice(start).search(NEXT_PARAMETER);
      return [start, length < 0 ? text.length : start + length];
    });
}

function passwordSpans(text: string): Span[] {
  return [...inUserPart(text), ...inParameters(text)]
    .filter(([start, end]) => end > start)
    .sort(([first], [second]) => first - second);
}

/**
 * Masks the passwords of a URL, or of a message that quotes one. The URL need not parse, and where
 * the end of a password is in doubt, more is masked.
 */
export function withoutPassword(text: string): string {
  let shown = '';
  let position = 0;
  for (const [start, end] of passwordSpans(text)) {
    if (start > position) shown += text.slice(position, start) + MASK;
    position = Math.max(position, end);
  }
  return shown + text.slice(position);
}

/** Masks the passwords of `url` wherever a driver or a server repeats them in `message`. */
export function withoutPasswordsOf(url: string, message: string): string {
  const patterns = passwordSpans(url)
    .map((span) => url.slice(...span))
    .flatMap((password) => [password, unescape(password)])
    .sort((first, second) => second.length - first.length)
    .map((password) => {
      const literal = escapeRegExp(password);
      // Masking a few letters inside every word would spell them out.
      return password.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal;
    });
  return patterns.length > 0 ? message.replace(new RegExp(patterns.join('|'), 'g'), MASK) : message;
}
