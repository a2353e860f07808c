import { countLineEnds, FileError } from '@mapwright/csv';

/** Work that pauses for the next piece of text, and gets undefined at the end. */
export type Scan<Result> = Generator<void, Result, string | undefined>;

const NOT_SPACE = /[^ \t\r\n]/g;
const STRUCTURE = /["[\]{}]/g;
const STRING_END = /["\\\r\n]/g;
const WORD_END = /[\s,\]}]/g;

/**
 * Finds where JSON values begin and end, and leaves their inside to `JSON.parse`. That gives each
 * record a line and a size, and lets the reading go on after a bad one.
 */
export class JsonScanner {
  line = 1;
  #text = '';
  #at = 0;
  /** Where the part of the text begins that `line` does not count yet. */
  #from = 0;
  #hasEnded = false;

  /** The next character after any space, which is not taken. Undefined at the end. */
  *peek(): Scan<string | undefined> {
    for (;;) {
      const found = this.#find(NOT_SPACE);
      this.#take();
      if (found || !(yield* this.#refill())) return found;
    }
  }

  /** Takes the character that `peek` gave. */
  skip(): void {
    this.#at++;
  }

  cutOff(line = this.line): FileError {
    return new FileError('the JSON is never closed. The file may be cut off.', { line });
  }

  /** Passes over the value that `peek` found, and hands its text to `onText` in parts. */
  *value(onText: (part: string) => void): Scan<void> {
    const { line } = this;
    const isWord = !'"[{'.includes(this.#text[this.#at]!);
    let isInString = false;
    let isEscaped = false;
    for (let depth = 0; ;) {
      if (isEscaped && this.#at < this.#text.length) {
        this.#at++;
        isEscaped = false;
      }
      const found = this.#find(isWord ? WORD_END : isInString ? STRING_END : STRUCTURE);
      if (!found) {
        onText(this.#take());
        if (yield* this.#refill()) continue;
        if (isWord) return;
        throw this.cutOff(line);
      }
      if (isWord) break;
      if (found === '\r' || found === '\n') {
        this.#take();
        throw new FileError('a string is not closed on its line.', { line: this.line });
      }
      this.#at++;
      if (found === '\\') isEscaped = true;
      else if (found === '"') isInString = !isInString;
      else depth += found === '[' || found === '{' ? 1 : -1;
      if (depth === 0 && !isInString) break;
    }
    onText(this.#take());
  }

  /** Moves to the next match, or else to the end of the piece. */
  #find(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    this.#at = pattern.test(this.#text) ? pattern.lastIndex - 1 : this.#text.length;
    return this.#text[this.#at];
  }

  #take(): string {
    const part = this.#text.slice(this.#from, this.#at);
    this.line += countLineEnds(part);
    this.#from = this.#at;
    return part;
  }

  *#refill(): Scan<boolean> {
    const text = this.#hasEnded ? undefined : yield;
    this.#hasEnded = text === undefined;
    this.#text = text ?? '';
    this.#at = this.#from = 0;
    return !this.#hasEnded;
  }
}
