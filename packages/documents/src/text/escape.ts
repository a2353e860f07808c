import { isFunction, type OptionKind } from '@mapwright/core/mistakes';
import { inert, kindOf } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import type { Budget } from '../limits/budget.ts';

/** How data is kept as text in the output. `'html'` also serves XML. */
export type Escape = 'html' | 'csv' | ((text: string) => string);

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const PIECE = 65_536;

type Pay = (characters: number) => void;

/** In pieces, so that text which would grow past the limit is never built. */
function replaced(text: string, replace: (piece: string) => string, pay: Pay): string {
  let result = '';
  for (let at = 0; at < text.length; at += PIECE) {
    const piece = text.slice(at, at + PIECE);
    const escaped = replace(piece);
    pay(escaped.length - piece.length);
    result += escaped;
  }
  return result;
}

function entities(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

function csvField(text: string, pay: Pay): string {
  const guarded = inert(text);
  const quote = /[",;\t\r\n]/.test(text) ? '"' : '';
  pay(guarded.length - text.length + 2 * quote.length);
  return quote + replaced(guarded, (piece) => piece.replaceAll('"', '""'), pay) + quote;
}

export const ESCAPE: OptionKind = [
  "'html', 'csv' or a function",
  (given) => given === 'html' || given === 'csv' || isFunction(given),
];

/** Pays for the characters that escaping adds. The caller pays for `text` itself, beforehand. */
export function escapeText(
  text: string,
  escape: Escape | undefined,
  budget: Budget,
  place: Place,
): string {
  if (escape === undefined) return text;
  const pay: Pay = (characters) => budget.spendText(Math.max(characters, 0), place);
  if (escape === 'html') return replaced(text, entities, pay);
  if (escape === 'csv') return csvField(text, pay);
  const escaped: unknown = callCustom('escape', () => escape(text), place);
  if (typeof escaped !== 'string') place.fail(`escape must give text, got ${kindOf(escaped)}`);
  pay(escaped.length - text.length);
  return escaped;
}
