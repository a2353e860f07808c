import { FileError } from '@mapwright/csv';
import { type FileFormat, formatByName } from '../../file-format.ts';
import type { Emit, RecordParser } from '../entry.ts';
import type { ReadOptions } from '../options.ts';
import { CsvParser } from './csv-parser.ts';
import { JsonLinesParser } from './json-lines-parser.ts';
import { JsonParser } from './json-parser.ts';
import { jsonEntry } from './json-value.ts';
import { DEFAULT_MAX_RECORD_SIZE } from './record-size.ts';

/** A header such as `[id],[name]` is not JSON. */
const JSON_START = /^(\{|\[\s*([-\d"[\]{]|(true|false|null)\b|$))/;
const TWO_LINES = /^([^\r\n]+)[\r\n]\s*(\S[^\r\n]*)/;

const OF_TABLES = ['delimiter', 'headerLine', 'header', 'shortRows'] as const;

/** `'table'` leaves CSV or TSV to the delimiter that is found. */
type Choice = FileFormat | 'table';

function formatOfContent(start: string, isJson: boolean): Choice {
  if (!isJson && !JSON_START.test(start)) return 'table';
  const [, first, second] = TWO_LINES.exec(start) ?? [];
  return first && /^[[{]/.test(second!) && !jsonEntry(1, first).error ? 'jsonl' : 'json';
}

function parserFor(choice: Choice, options: ReadOptions, limit: number, emit: Emit): RecordParser {
  const isTable = choice !== 'json' && choice !== 'jsonl';
  const misplaced = (['path', ...OF_TABLES] as const).find(
    (name) => options[name] !== undefined && (name === 'path' ? choice !== 'json' : !isTable),
  );
  if (misplaced) {
    throw new FileError(
      `\`${misplaced}\` does not apply to a ${choice} file. Leave it out, or set \`format\`.`,
      { option: misplaced },
    );
  }
  if (choice === 'json') return new JsonParser(options.path, limit, emit);
  if (choice === 'jsonl') return new JsonLinesParser(limit, emit);
  return new CsvParser(choice === 'table' ? undefined : choice, options, limit, emit);
}

/** The parser for a file's format. Where only the content shows that, it waits for two lines. */
export function chooseParser(name: string, options: ReadOptions, emit: Emit): RecordParser {
  const limit = options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE;
  const named = formatByName(name);
  const isTable = OF_TABLES.some((option) => options[option] !== undefined);
  const implied = options.path !== undefined ? 'json' : isTable ? 'table' : undefined;
  // JSON Lines often come in a .json file.
  const known = options.format ?? (named === 'json' ? implied && named : (named ?? implied));
  if (known) return parserFor(known, options, limit, emit);

  let parser: RecordParser | undefined;
  let head = '';
  let awaited = [/\S/, /[\r\n]/, /\S/];
  function start(): RecordParser {
    parser = parserFor(formatOfContent(head.trimStart(), named === 'json'), options, limit, emit);
    parser.write(Buffer.from(head));
    head = '';
    return parser;
  }
  return {
    get shape() {
      return parser?.shape;
    },
    write(utf8) {
      if (parser) return parser.write(utf8);
      let text = utf8.toString();
      head += text;
      for (let at = 0; awaited[0] && (at = text.search(awaited[0])) >= 0; text = text.slice(at))
        awaited = awaited.slice(1);
      if (awaited.length === 0 || head.length > limit) start();
    },
    end: () => (parser ?? start()).end(),
  };
}
