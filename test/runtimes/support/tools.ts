import { join } from 'node:path';

export const TOOLS = join(import.meta.dirname, '../tools');

/** A file of an installed tool. `.bin` will not do, since the versions of one tool share a name. */
export function tool(path: string): string {
  return join(TOOLS, 'node_modules', path);
}
