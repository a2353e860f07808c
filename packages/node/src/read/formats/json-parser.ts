import { parsePath, type Path } from '@mapwright/core/values';
import { FileError, quoted } from '@mapwright/csv';
import type { Emit, Entry, RecordParser } from '../entry.ts';
import { JsonScanner, type Scan } from './json-scanner.ts';
import { jsonEntry } from './json-value.ts';
import { isOver, tooLarge } from './record-size.ts';

/** Reads a JSON document: the items of the array at `path`, or the one object there. */
export class JsonParser implements RecordParser {
  shape: RecordParser['shape'];
  readonly #scanner = new JsonScanner();
  readonly #scan = this.#document();

  constructor(
    private readonly path: string | undefined,
    private readonly limit: number,
    private readonly emit: Emit,
  ) {
    this.#scan.next();
  }

  write(utf8: Buffer): void {
    this.#scan.next(utf8.toString());
  }

  end(): void {
    this.#scan.next(undefined);
  }

  *#document(): Scan<void> {
    if (!(yield* this.#scanner.peek()))
      throw new FileError('The file is empty, so it is not JSON.');
    yield* this.#follow(this.path ? parsePath(this.path)! : []);
    if (yield* this.#scanner.peek()) {
      throw new FileError(
        'more follows after the end of the JSON. For one record on each line, set `format` to jsonl.',
        { line: this.#scanner.line, option: 'format' },
      );
    }
    if (this.shape) return;
    throw new FileError(`The JSON has no array or object at the \`path\` ${quoted(this.path!)}.`, {
      option: 'path',
    });
  }

  *#follow(path: Path): Scan<void> {
    const first = yield* this.#next();
    if (first !== '[' && first !== '{') {
      if (!this.path) throw this.#unexpected('a JSON array or object', first);
      return yield* this.#scanner.value(() => {});
    }
    if (path.length > 0) {
      return yield* this.#members(first, (key) =>
        key === String(path[0]) ? this.#follow(path.slice(1)) : this.#scanner.value(() => {}),
      );
    }
    if (this.shape) {
      const { line } = this.#scanner;
      throw new FileError(`the JSON has ${quoted(this.path!)} twice.`, { line });
    }
    this.shape = { format: 'json', isSingle: first === '{' };
    if (first === '[') yield* this.#members(first, () => this.#record());
    else yield* this.#record('set `path` to the array of records inside it');
  }

  *#members(opener: '[' | '{', visit: (key: string) => Scan<void>): Scan<void> {
    const closer = opener === '[' ? ']' : '}';
    this.#scanner.skip();
    for (let index = 0; (yield* this.#next()) !== closer; index++) {
      if (index > 0) yield* this.#expect(',', `a comma or ${closer}`);
      const key = opener === '[' ? String(index) : yield* this.#key();
      const first = yield* this.#next();
      if (',]}'.includes(first)) throw this.#unexpected('a value', first);
      yield* visit(key);
    }
    this.#scanner.skip();
  }

  *#key(): Scan<string> {
    const first = yield* this.#next();
    if (first !== '"') throw this.#unexpected('a key in double quotes', first);
    const { record, error } = yield* this.#entry();
    if (error) throw error;
    yield* this.#expect(':', 'a colon');
    return record as string;
  }

  *#record(cure?: string): Scan<void> {
    this.emit(yield* this.#entry(cure));
  }

  *#entry(cure?: string): Scan<Entry> {
    const { line } = this.#scanner;
    let text = '';
    yield* this.#scanner.value((part) => {
      text += part;
      if (text.length > this.limit) throw tooLarge(line, this.limit, cure);
    });
    if (isOver(this.limit, text)) throw tooLarge(line, this.limit, cure);
    return jsonEntry(line, text);
  }

  *#next(): Scan<string> {
    const { line } = this.#scanner;
    const found = yield* this.#scanner.peek();
    if (!found) throw this.#scanner.cutOff(line);
    return found;
  }

  *#expect(character: string, description: string): Scan<void> {
    const found = yield* this.#next();
    if (found !== character) throw this.#unexpected(description, found);
    this.#scanner.skip();
  }

  #unexpected(expected: string, found: string): FileError {
    const { line } = this.#scanner;
    return new FileError(`expected ${expected}, got ${quoted(found)}.`, { line });
  }
}
