import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Compiled, CompilerError, Declared, Span } from '../compiler/contract.ts';
import type { Fault } from '../sandbox/contract.ts';
import type { Mistake } from './mistake.ts';

/** From the innermost frame that is the user's own to the end of its line. */
function spanOfStack({ stack }: Fault, model: string, sourceMap: string): Span | undefined {
  if (stack.length === 0) return undefined;
  const traced = new TraceMap(sourceMap);
  const lines = model.split('\n');
  for (const frame of stack) {
    if (frame.line < 1 || frame.column < 1) continue;
    const { line, column } = originalPositionFor(traced, { ...frame, column: frame.column - 1 });
    if (line === null || line > lines.length) continue;
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    return { from: start + column, to: start + lines[line - 1]!.length };
  }
  return undefined;
}

/** Mapwright begins a mistake with `Class.field` or `Class`. The field may be a parent's. */
function spanOfName({ message }: Fault, outline: readonly Declared[]): Span | undefined {
  const [ownerName, fieldName] = message
    .split(':', 1)[0]!
    .replaceAll(/\[\d+\]/g, '')
    .split('.')
    .map((part) => part.split(' ', 1)[0]);
  const owner = outline.find(({ name }) => name === ownerName);
  const fieldsIn = (holders: readonly Declared[]): Span[] =>
    holders.flatMap(({ members }) =>
      members.filter(({ name }) => name.replace(/^#/, '') === fieldName),
    );
  const [anywhere, rival] = fieldsIn(outline);
  return (owner && fieldsIn([owner])[0]) ?? (rival ? undefined : anywhere) ?? owner;
}

/** Several calls can meet one mistake, which is listed once. */
export function mistakesInModel(
  faults: readonly Fault[],
  model: string,
  { sourceMap, outline }: Compiled,
): Mistake[] {
  const seen = new Set<string>();
  return faults
    .filter(({ message }) => !seen.has(message) && seen.add(message))
    .map((fault) => {
      const span = spanOfStack(fault, model, sourceMap) ?? spanOfName(fault, outline);
      const { code, message, isWarning } = fault;
      return { editor: 'model', span, code, message, isWarning };
    });
}

export function compilerMistakes(code: string, errors: readonly CompilerError[]): Mistake[] {
  return errors.map(({ message, ...span }) => ({ editor: 'model', span, code, message }));
}
