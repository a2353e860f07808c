import { FileError } from '@mapwright/infer/internal';
import type { Emit, RecordParser } from '../entry.ts';
import { jsonEntry } from './json-value.ts';
import { tooLarge } from './record-size.ts';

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

  write(text: string): void {
    for (const [at, part] of text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').entries()) {
      if (at > 0) this.end();
      this.#unfinished += part;
      if (this.#unfinished.length > this.limit) throw tooLarge(this.#line, this.limit);
    }
  }

  end(): void {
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
