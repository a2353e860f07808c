// Jexl has no public way to parse without evaluating, so its version is pinned exactly.
declare module 'jexl/dist/grammar.js' {
  export interface Grammar {
    elements: Record<string, { type: string; precedence?: number }>;
  }
  export function getGrammar(): Grammar;
}

declare module 'jexl/dist/parser/Parser.js' {
  import type { Grammar } from 'jexl/dist/grammar.js';
  export interface Token {
    type: string;
    value: unknown;
    raw: string;
  }
  export default class Parser {
    constructor(grammar: Grammar);
    _state: string;
    _subParser?: Parser | null;
    addToken(token: Token): void;
    complete(): unknown;
  }
}
