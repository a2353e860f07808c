import { extname } from 'node:path';
import { oneOfTexts, type OptionKind } from '@mapwright/core/mistakes';
import { isUrl } from '@mapwright/core/values';

/** The formats of files. `jsonl` is JSON Lines. */
export type FileFormat = 'csv' | 'tsv' | 'json' | 'jsonl';

export const FILE_FORMATS: readonly FileFormat[] = ['csv', 'tsv', 'json', 'jsonl'];
export const FORMAT: OptionKind = oneOfTexts(...FILE_FORMATS);

const EXTENSIONS = new Map<string, FileFormat>([
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.tab', 'tsv'],
  ['.json', 'json'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
]);

/** The format that the extension of a path or a URL shows. A stream has none. */
export function formatByName(file: unknown): FileFormat | undefined {
  const path = isUrl(file) ? file.pathname : file;
  return typeof path === 'string' ? EXTENSIONS.get(extname(path).toLowerCase()) : undefined;
}
