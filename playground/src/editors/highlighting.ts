import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

/** The colours are in the style sheet, for light and dark. */
export const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--keyword)' },
    { tag: tags.string, color: 'var(--string)' },
    { tag: [tags.number, tags.bool, tags.null, tags.regexp], color: 'var(--literal)' },
    { tag: [tags.className, tags.typeName], color: 'var(--type)' },
    { tag: [tags.meta, tags.function(tags.variableName)], color: 'var(--call)' },
    { tag: tags.comment, color: 'var(--muted)' },
  ]),
);

/** What `showValue` writes. */
export const instanceLanguage = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^"(?:[^"\\]|\\.)*"/)) return 'string';
    if (stream.match(/^[\w$]+(?=:)/)) return null;
    if (stream.match(/^<[^>]*>/)) return 'keyword';
    if (stream.match(/^undefined\b/)) return 'comment';
    if (stream.match(/^(?:-?(?:\d[\w.+-]*|Infinity)|true|false|null|NaN)\b/)) return 'number';
    if (stream.match(/^[\w$]+/)) return 'className';
    stream.next();
    return null;
  },
});
