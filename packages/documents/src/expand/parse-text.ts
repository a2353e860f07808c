import type { Place } from '../errors/place.ts';
import { quoteName } from '../files/names.ts';
import { findNamed } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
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
export class TextParser {
  private at = 0;
  private readonly signs: ExpandDelimiters;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly place: Place,
  ) {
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
      const start = this.at;
      const opening = openings.find((sign) => this.take(sign));
      if (opening === undefined) return parts;
      const term = this.term([close], 0);
      this.expect(close);
      parts.push({ term, infers: opening === open, written: this.text.slice(start, this.at) });
    }
  }

  /** The whole text as one term, without the signs of a placeholder. */
  bareTerm(): Term {
    const term = this.term([], 0);
    if (this.at < this.text.length) this.fail('expected the end');
    return term;
  }

  private term(ends: readonly string[], depth: number): Term {
    this.grammar.budget.spend(1, this.place);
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
    this.grammar.budget.checkDepth(depth, this.place);
    const filter = findNamed('filter', name, this.grammar.filters, this.place);
    const terms: Term[] = [];
    this.skipSpaces([closeArguments]);
    if (!this.take(closeArguments)) {
      do terms.push(this.term([argument, closeArguments, close], depth));
      while (this.take(argument));
      this.expect(closeArguments);
    }
    const [least, most] = filter.arity;
    if (terms.length < least || terms.length > most) {
      const wanted = least === most ? least : `${least} or ${most}`;
      this.place.fail(
        `${name} takes ${wanted} argument${most > 1 ? 's' : ''}, got ${terms.length}`,
      );
    }
    return { kind: 'call', filter, terms };
  }

  private isAt(signs: readonly string[]): boolean {
    return signs.some((sign) => this.text.startsWith(sign, this.at));
  }

  private readUntil(signs: readonly string[]): string {
    const start = this.at;
    while (this.at < this.text.length && !this.isAt(signs)) this.at++;
    return this.text.slice(start, this.at);
  }

  private skipSpaces(ends: readonly string[]): void {
    while (/\s/.test(this.text.charAt(this.at)) && !this.isAt(ends)) this.at++;
  }

  private take(sign: string): boolean {
    const isThere = this.text.startsWith(sign, this.at);
    if (isThere) this.at += sign.length;
    return isThere;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) this.fail(`expected ${JSON.stringify(sign)}`);
  }

  private fail(reason: string): never {
    return this.place.fail(`${reason} at character ${this.at + 1} of ${quoteName(this.text)}`);
  }
}
