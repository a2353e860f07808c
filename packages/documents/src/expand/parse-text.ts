import { checkArgumentCount } from '../checks/check-argument-count.ts';
import type { Place } from '../errors/place.ts';
import { findNamed } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
import { quoted } from '../text/quoted.ts';
import { Scanner } from '../text/scanner.ts';
import type { ExpandDelimiters } from './delimiters.ts';
import type { Filter } from './filters.ts';
import { infer } from './infer.ts';

export type Term =
  | { readonly kind: 'text'; readonly text: string }
  /** `literal` is what an argument such as `3` means if no variable has that name. */
  | { readonly kind: 'reference'; readonly path: string; readonly literal?: unknown }
  | { readonly kind: 'call'; readonly filter: Filter; readonly terms: readonly Term[] };

export interface Placeholder {
  readonly term: Term;
  readonly infers: boolean;
  readonly written: string;
}

export type Part = string | Placeholder;

export interface Grammar {
  readonly delimiters: ExpandDelimiters;
  readonly filters: ReadonlyMap<string, Filter>;
  readonly budget: Budget;
}

function literalOf(name: string): unknown {
  const value = name === 'null' ? null : infer(name);
  return typeof value === 'string' ? undefined : value;
}

/** Reads the placeholders in one text. */
export class TextParser extends Scanner {
  private readonly signs: ExpandDelimiters;

  constructor(
    text: string,
    private readonly grammar: Grammar,
    place: Place,
  ) {
    super(text, 'text', grammar.budget, place);
    this.signs = grammar.delimiters;
  }

  parts(): Part[] {
    const { open, openText, close } = this.signs;
    // Where one sign starts with the other, the longer is meant.
    const openings = open.length < openText.length ? [openText, open] : [open, openText];
    const parts: Part[] = [];
    for (;;) {
      const plain = this.readUntil(openings);
      if (plain !== '') parts.push(plain);
      const start = this.position;
      const opening = openings.find((sign) => this.take(sign));
      if (opening === undefined) return parts;
      const term = this.term([close], 0);
      this.expect(close);
      parts.push({
        term,
        infers: opening === open,
        written: this.text.slice(start, this.position),
      });
    }
  }

  /** The whole text as one term, without the signs of a placeholder. */
  bareTerm(): Term {
    const term = this.term([], 0);
    if (this.position < this.text.length) this.fail('expected the end');
    return term;
  }

  private term(ends: readonly string[], depth: number): Term {
    this.budget.spend(1, this.place);
    this.skipSpaces(ends);
    const quote = ['"', "'"].find((sign) => this.take(sign));
    if (quote !== undefined) {
      const text = this.readUntil([quote]);
      this.expect(quote);
      this.skipSpaces(ends);
      return { kind: 'text', text };
    }
    const name = this.readUntil([this.signs.openArguments, ...ends]).trim();
    if (this.take(this.signs.openArguments)) {
      const call = this.call(name, depth + 1);
      this.skipSpaces(ends);
      return call;
    }
    if (depth === 0) return { kind: 'reference', path: name };
    if (name === '') this.fail('expected an argument');
    return { kind: 'reference', path: name, literal: literalOf(name) };
  }

  private call(name: string, depth: number): Term {
    const { argument, closeArguments, close } = this.signs;
    this.budget.checkDepth(depth, this.place);
    const filter = findNamed('filter', name, this.grammar.filters, this.place);
    const terms: Term[] = [];
    this.skipSpaces([closeArguments]);
    if (!this.take(closeArguments)) {
      do terms.push(this.term([argument, closeArguments, close], depth));
      while (this.take(argument));
      this.expect(closeArguments);
    }
    checkArgumentCount(name, filter.takes, terms.length, this.place);
    return { kind: 'call', filter, terms };
  }

  private isAt(signs: readonly string[]): boolean {
    return signs.some((sign) => this.text.startsWith(sign, this.position));
  }

  private readUntil(signs: readonly string[]): string {
    const start = this.position;
    while (this.position < this.text.length && !this.isAt(signs)) this.position++;
    return this.text.slice(start, this.position);
  }

  private skipSpaces(ends: readonly string[]): void {
    while (/\s/.test(this.text.charAt(this.position)) && !this.isAt(ends)) this.position++;
  }

  /** A sign may itself be a blank, so none is passed over. */
  override expect(sign: string): void {
    if (!this.take(sign)) this.fail(`expected ${quoted(sign)}`);
  }
}
