import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { isStackOverflow } from '@mapwright/core/mistakes';

/** A regular expression, as far as it matters for whether there is a match. */
export type Piece =
  | { readonly kind: 'character'; readonly source: string }
  | Condition
  | { readonly kind: 'choice'; readonly branches: readonly (readonly Piece[])[] }
  | { readonly kind: 'repeat'; readonly piece: Piece; readonly min: number; readonly max: number };

/** What must hold at a position, and reads nothing. */
export type Condition =
  | { readonly kind: 'anchor'; readonly source: string }
  | {
      readonly kind: 'around';
      readonly piece: Piece;
      readonly isAhead: boolean;
      readonly isNegated: boolean;
    };

class NeedsBacktracking extends Error {}

function hasStrings(node: AST.Node): boolean {
  return /\\q\{|\\p\{(RGI_|Basic_Emoji|Emoji_Keycap)/.test(node.raw);
}

function pieceOf(node: AST.Element | AST.Pattern, flags: string): Piece {
  const choiceOf = (alternatives: readonly AST.Alternative[]): Piece => ({
    kind: 'choice',
    branches: alternatives.map(({ elements }) => elements.map((each) => pieceOf(each, flags))),
  });
  switch (node.type) {
    case 'Backreference':
      throw new NeedsBacktracking('has a back reference');
    case 'Group':
      if (node.modifiers) throw new NeedsBacktracking('has a group with flags');
      return choiceOf(node.alternatives);
    case 'Pattern':
    case 'CapturingGroup':
      return choiceOf(node.alternatives);
    case 'Quantifier':
      return { kind: 'repeat', piece: pieceOf(node.element, flags), min: node.min, max: node.max };
    case 'Assertion': {
      if (node.kind !== 'lookahead' && node.kind !== 'lookbehind')
        return { kind: 'anchor', source: node.raw };
      const piece = choiceOf(node.alternatives);
      return { kind: 'around', piece, isAhead: node.kind === 'lookahead', isNegated: node.negate };
    }
    case 'Character': {
      // Its own spelling may mean something else out of place, as `\1` does.
      const digits = node.value.toString(16).padStart(4, '0');
      return { kind: 'character', source: digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}` };
    }
    case 'CharacterClass':
    case 'CharacterSet':
    case 'ExpressionCharacterClass':
      if (flags.includes('v') && hasStrings(node))
        throw new NeedsBacktracking('has a class of strings');
      return { kind: 'character', source: node.raw };
  }
}

/** The pieces of a valid pattern, or why only a backtracking engine can run it. */
export function readPattern(source: string, flags: string): Piece | string {
  try {
    const modes = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    return pieceOf(new RegExpParser().parsePattern(source, 0, source.length, modes), flags);
  } catch (error) {
    if (error instanceof NeedsBacktracking) return error.message;
    if (isStackOverflow(error)) return 'is nested too deeply';
    throw error;
  }
}

/** How many states a piece takes, with its counts written out. */
export function sizeOf(piece: Piece): number {
  switch (piece.kind) {
    case 'anchor':
    case 'character':
      return 1;
    case 'around':
      return 1 + sizeOf(piece.piece);
    case 'choice':
      return piece.branches.flat().reduce((sum, each) => sum + sizeOf(each), 1);
    case 'repeat':
      return 1 + (1 + sizeOf(piece.piece)) * (piece.max === Infinity ? piece.min + 1 : piece.max);
  }
}
