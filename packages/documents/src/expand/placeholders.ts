import { type Data, isObject, kindOf, remember } from '@mapwright/core/internal';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { quoteName } from '../files/names.ts';
import { readOwnPath } from '../paths/read-own.ts';
import { copyValue } from '../values/copy.ts';
import { stepsToRead } from '../values/sort-by.ts';
import { infer } from './infer.ts';
import { type Grammar, type Part, type Placeholder, type Term, TextParser } from './parse-text.ts';
import { payForCopy } from './pay-for-copy.ts';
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
    const { budget } = this.grammar;
    const copy = copyValue(value, budget, place, depth);
    payForCopy(copy, budget, place);
    if (only.infers) return infer(copy);
    const isScalar =
      typeof copy === 'number' || typeof copy === 'boolean' || typeof copy === 'bigint';
    return isScalar ? String(copy) : copy;
  }

  text(text: string, scope: Scope, place: Place): string {
    let result = '';
    for (const part of this.partsOf(text, place)) result += this.textOf(part, scope, place);
    return result;
  }

  /** The keys of a path. Only separators that the template itself holds split it. */
  keys(text: string, scope: Scope, place: Place): string[] {
    const keys = [''];
    for (const part of this.partsOf(text, place)) {
      const filled = this.textOf(part, scope, place);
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

  private textOf(part: Part, scope: Scope, place: Place): string {
    const value = typeof part === 'string' ? part : this.fill(part, scope, place);
    if (isObject(value)) {
      const written = quoteName((part as Placeholder).written);
      place.fail(`${written} is part of a text or a key, and cannot be an ${kindOf(value)}`);
    }
    const text = String(value);
    this.grammar.budget.spendText(text.length, place);
    return text;
  }

  private fill({ term, written }: Placeholder, scope: Scope, place: Place): unknown {
    const value = this.evaluate(term, scope, place);
    if (value !== undefined) return value;
    return this.strict ? place.fail(`${quoteName(written)} has no value`) : written;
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
