import { formatPath } from '../paths/path.ts';
import { readKey, writeKey } from '../values/records.ts';
import type { Issue } from './issue.ts';

/**
 * Groups messages by path, for showing them beside the inputs of a form. Issues of the whole
 * object are under `''`.
 *
 * @example
 * issuesByField(error.issues); // { email: ['is required'], 'lines[0].qty': ['must be at least 1'] }
 */
export function issuesByField(issues: readonly Issue[]): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (const { path, message } of issues) {
    const field = formatPath(path);
    const messages = readKey(groups, field) as string[] | undefined;
    if (messages) messages.push(message);
    else writeKey(groups, field, [message]);
  }
  return groups;
}
