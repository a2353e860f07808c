import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { quoted } from './quoted.ts';

const BLANKS = /\s*/y;

/** A position in a text that is being parsed. `kind` names the text in errors, unless the place is a line of it. */
export class Scanner {
  position = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly kind: string | undefined,
    readonly budget: Budget,
    public place: Place,
  ) {}

  get next(): string | undefined {
    return this.text[this.position];
  }

  /** Moves past a word or a sticky pattern, if it comes next. */
  take(token: string | RegExp): string | undefined {
    let found: string | undefined;
    if (typeof token === 'string')
      found = this.text.startsWith(token, this.position) ? token : undefined;
    else {
      token.lastIndex = this.position;
      found = token.exec(this.text)?.[0];
    }
    this.position += found?.length ?? 0;
    return found;
  }

  skipBlanks(): this {
    this.take(BLANKS);
    return this;
  }

  expect(token: string): void {
    if (!this.skipBlanks().take(token)) this.fail(`expected "${token}"`);
  }

  expectEnd(): void {
    if (this.skipBlanks().next !== undefined) this.fail(`unexpected ${quoted(this.next!)}`);
  }

  /** One or more items with a separator between them. */
  list<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.skipBlanks().take(separator)) items.push(read());
    return items;
  }

  nested<Result>(read: () => Result): Result {
    this.budget.checkDepth(++this.depth, this.place);
    const result = read();
    this.depth--;
    return result;
  }

  fail(reason: string): never {
    if (!this.kind) return this.place.fail(reason);
    const where = this.next === undefined ? 'the end' : `character ${this.position + 1}`;
    return this.place.fail(`${reason} at ${where} of the ${this.kind} ${quoted(this.text)}`);
  }
}
