import { buildAutomaton } from './automaton.ts';
import { Frontiers } from './frontiers.ts';
import type { Condition, Piece } from './read-pattern.ts';

// The built-in engine backtracks, which can take years and cannot be interrupted. This one reads a text once, and once
// more for each lookaround. RE2's ports would do too, but read classes and line ends otherwise, and lack lookarounds.

type Holds = (position: number) => boolean;

/** Goes through a text, and tells each position at which a match ends, until `onFound` gives true. */
type Scan = (text: string, onFound: Holds) => boolean;

/** The bits that a number has to spare. */
const QUICK_CONDITIONS = 30;

function conditionOf(condition: Condition, flags: string): (text: string) => Holds {
  if (condition.kind === 'around') {
    // A lookahead holds where its pattern, read backwards from anywhere, ends.
    const scan = scanOf(condition.piece, flags, condition.isAhead);
    return (text) => {
      const ends = new Uint8Array(text.length + 1);
      scan(text, (position) => !(ends[position] = 1));
      return (position) => !ends[position] === condition.isNegated;
    };
  }
  if (!flags.includes('m') && condition.source === '^') return () => (position) => position === 0;
  if (!flags.includes('m') && condition.source === '$')
    return (text) => (position) => position === text.length;
  const anchor = new RegExp(condition.source, `${flags}y`);
  return (text) => (position) => {
    anchor.lastIndex = position;
    return anchor.test(text);
  };
}

function bitsAt(position: number, conditions: readonly Holds[]): number | bigint {
  if (conditions.length > QUICK_CONDITIONS)
    return BigInt(
      `0b${conditions
        .map((holds) => Number(holds(position)))
        .reverse()
        .join('')}`,
    );
  let bits = 0;
  for (let at = 0; at < conditions.length; at++) if (conditions[at]!(position)) bits |= 1 << at;
  return bits;
}

function codePointBefore(text: string, position: number): number {
  const pair = position > 1 ? text.codePointAt(position - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(position - 1);
}

function scanOf(piece: Piece, flags: string, isBackward: boolean): Scan {
  const automaton = buildAutomaton(piece, flags, isBackward);
  const frontiers = new Frontiers(automaton);
  const prepared = automaton.conditions.map((condition) => conditionOf(condition, flags));
  const isUnicode = /[uv]/.test(flags);
  return (text, onFound) => {
    const conditions = prepared.map((prepare) => prepare(text));
    const end = isBackward ? 0 : text.length;
    let frontier = frontiers.first;
    for (let position = text.length - end; ;) {
      const holding = bitsAt(position, conditions);
      const closure = frontier.closures.get(holding) ?? frontiers.close(frontier, holding);
      if (closure.isFound && onFound(position)) return true;
      if (position === end) return false;
      const code = isUnicode
        ? isBackward
          ? codePointBefore(text, position)
          : text.codePointAt(position)!
        : text.charCodeAt(isBackward ? position - 1 : position);
      frontier = closure.byCharacter.get(code) ?? frontiers.advance(closure, code);
      position += (code > 0xffff ? 2 : 1) * (isBackward ? -1 : 1);
    }
  };
}

const stop = (): boolean => true;

/** `RegExp.prototype.test`, in time that grows with the text's length times the pattern's size. */
export function linearTest(piece: Piece, flags: string): (text: string) => boolean {
  let scan: Scan | undefined;
  return (text) => (scan ??= scanOf(piece, flags, false))(text, stop);
}
