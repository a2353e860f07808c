import { type Data, kindOf, remember } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { stepsToRead } from '../limits/costs.ts';
import { readOwnPath } from '../paths/read-own.ts';
import { quoted } from '../text/quoted.ts';
import { textOf } from '../text/text-of.ts';
import { placeable } from '../values/placeable.ts';
import { infer } from './infer.ts';
import { type Grammar, type Part, type Placeholder, type Term, TextParser } from './parse-text.ts';
import type { Variables } from './variables.ts';

/** What references can see. */
export interface Scope {
  readonly variables: Variables;
  /** `item`, `index` and `key` of the innermost foreach. */
  readonly loop?: Data;
}

/** Fills in the `${}` and `@{}` of texts. What they give is never read as a template again. */
export class Placeholders {
  private readonly parsed = new Map<string, readonly Part[]>();

  constructor(
    private readonly grammar: Grammar,
    private readonly strict: boolean,
  ) {}

  occurIn(text: string): boolean {
    const { open, openText } = this.grammar.delimiters;
    return text.includes(open) || text.includes(openText);
  }

  /** A placeholder that stands alone may give any value. `depth` is where that value goes. */
  value(text: string, scope: Scope, place: Place, depth: number): unknown {
    const parts = this.partsOf(text, place);
    const [only] = parts;
    if (parts.length !== 1 || typeof only !== 'object') return this.text(text, scope, place);
    const value = this.fill(only, scope, place);
    const copy = placeable(value, this.grammar.budget, place, depth);
    if (only.infers) return infer(copy);
    return copy === null ? null : (textOf(copy, place) ?? copy);
  }

  text(text: string, scope: Scope, place: Place): string {
    let result = '';
    for (const part of this.partsOf(text, place)) result += this.partText(part, scope, place);
    return result;
  }

  /** The keys of a path. Only separators that the template itself holds split it. */
  keys(text: string, scope: Scope, place: Place): string[] {
    const keys = [''];
    for (const part of this.partsOf(text, place)) {
      const filled = this.partText(part, scope, place);
      const [first, ...rest] =
        typeof part === 'string' ? filled.split(this.grammar.delimiters.path) : [filled];
      this.grammar.budget.checkDepth(keys.length + rest.length, place);
      this.grammar.budget.spend(rest.length, place);
      keys.push(keys.pop()! + first!, ...rest);
    }
    return keys;
  }

  /** The value of a term that is written without the signs of a placeholder. It must not be changed. */
  term(text: string, scope: Scope, place: Place): unknown {
    this.grammar.budget.spend(text.length, place);
    return this.evaluate(new TextParser(text, this.grammar, place).bareTerm(), scope, place);
  }

  private partsOf(text: string, place: Place): readonly Part[] {
    this.grammar.budget.spend(stepsToRead(text), place);
    if (!this.occurIn(text)) return [text];
    return remember(this.parsed, text, () => new TextParser(text, this.grammar, place).parts());
  }

  private partText(part: Part, scope: Scope, place: Place): string {
    const value = typeof part === 'string' ? part : this.fill(part, scope, place);
    const text =
      textOf(value, place) ??
      place.fail(
        `${quoted((part as Placeholder).written)} is part of a text or a key; cannot write ${kindOf(value)} as text`,
      );
    this.grammar.budget.spendText(text.length, place);
    return text;
  }

  private fill({ term, written }: Placeholder, scope: Scope, place: Place): unknown {
    const value = this.evaluate(term, scope, place);
    if (value !== undefined) return value;
    return this.strict ? place.fail(`${quoted(written)} has no value`) : written;
  }

  private evaluate(term: Term, scope: Scope, place: Place): unknown {
    const { budget, delimiters } = this.grammar;
    budget.spend(1, place);
    if (term.kind === 'text') return term.text;
    if (term.kind === 'reference') {
      const value = this.lookUp(term.path, scope, place);
      if (value !== undefined) return value;
      if (this.strict && term.literal === undefined) {
        const known = [...Object.keys(scope.loop ?? {}), ...scope.variables.names()];
        place.fail(unknownName('variable', term.path, known));
      }
      return term.literal;
    }
    const argument = (index: number): unknown => {
      const given = term.terms[index];
      const value = given && this.evaluate(given, scope, place);
      budget.spend(stepsToRead(value), place);
      return value;
    };
    const count = term.terms.length;
    return term.filter.run({ argument, count, separator: delimiters.path, budget, place });
  }

  private lookUp(path: string, { loop, variables }: Scope, place: Place): unknown {
    const keys = path.split(this.grammar.delimiters.path);
    this.grammar.budget.spend(keys.length + stepsToRead(path), place);
    return loop && Object.hasOwn(loop, keys[0]!)
      ? readOwnPath(loop, keys)
      : variables.read(keys, place);
  }
}
