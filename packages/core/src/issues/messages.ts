import { settings } from '../shared-state.ts';
import { readKey } from '../values/records.ts';
import type { IssueParams, OpenIssue } from './issue.ts';

/** Text in which `{name}` stands for one of the issue's params, or a function of those params. */
// oxlint-disable-next-line typescript/no-explicit-any -- each code has params of its own
export type Message = string | ((params: Readonly<Record<string, any>>) => string);

/** Replacement messages by issue code. */
export type Messages = Readonly<Record<string, Message | undefined>>;

export function renderMessage(message: Message, params: IssueParams = {}): string {
  if (typeof message === 'function') return message(params);
  return message.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? [params[name]].flat().map(String).join(', ') : placeholder,
  );
}

/** An issue worded by `configure({ messages })`, or else by `standard`. */
export function createIssue(code: string, standard: string, params?: IssueParams): OpenIssue {
  const replacement =
    settings.messages && (readKey(settings.messages, code) as Message | undefined);
  const message = replacement === undefined ? standard : renderMessage(replacement, params);
  return params ? { code, path: [], message, params } : { code, path: [], message };
}
