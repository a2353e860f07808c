import { FileError } from '@mapwright/csv';
import type { Emit, RecordParser } from '../entry.ts';
import { jsonEntry } from './json-value.ts';
import { isOver, tooLarge } from './record-size.ts';

/** Reads one JSON value from each line that is not blank. */
export class JsonLinesParser implements RecordParser {
  readonly shape = { format: 'jsonl', isSingle: false } as const;
  #line = 1;
  #hasRecord = false;
  #unfinished = '';

  constructor(
    private readonly limit: number,
    private readonly emit: Emit,
  ) {}

  write(utf8: Buffer): void {
    const text = utf8.toString();
    for (const [at, part] of text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').entries()) {
      if (at > 0) this.end();
      this.#unfinished += part;
      if (this.#unfinished.length > this.limit) throw tooLarge(this.#line, this.limit);
    }
  }

  end(): void {
    if (isOver(this.limit, this.#unfinished)) throw tooLarge(this.#line, this.limit);
    // This also takes off the byte-order marks of files that were joined.
    const text = this.#unfinished.trim();
    if (!this.#hasRecord && (text === '[' || text === '{')) {
      throw new FileError('the JSON spans several lines. Set `format` to json.', {
        line: this.#line,
        option: 'format',
      });
    }
    this.#hasRecord ||= !!text;
    if (text) this.emit(jsonEntry(this.#line, text));
    this.#unfinished = '';
    this.#line++;
  }
}
