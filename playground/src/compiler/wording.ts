const MISFIT = "from type 'DoesNotFit<";

/** The two type arguments at the start of a text, which may have commas and brackets of their own. */
function typeArguments(text: string): string[] {
  const bare = text.replaceAll(/"(?:[^"\\]|\\.)*"|=>/g, ({ length }) => '_'.repeat(length));
  let depth = 0;
  let comma = 0;
  for (const { 0: sign, index } of bare.matchAll(/[<>()[\]{},]/g)) {
    if (sign === ',') comma = depth === 0 ? index : comma;
    else if ('<([{'.includes(sign)) depth++;
    else if (depth-- === 0) return [text.slice(0, comma), text.slice(comma + 2, index)];
  }
  return [];
}

/** TypeScript needs eight lines on overloads to say that a field does not fit its property. */
export function inPlainWords(message: string): string {
  const line = message.split(MISFIT)[1]?.split('\n')[0];
  const [given, held] = typeArguments(line ?? '');
  return given && held ? `The field gives ${given}, but the property holds ${held}.` : message;
}
