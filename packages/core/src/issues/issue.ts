/** One thing wrong with an input. */
export interface Issue {
  /**
   * A stable name for the fault: `required`, `invalid_type`, `unknown_key`, `unknown_tag`,
   * `transformer_failed`, `too_deep`, `cycle`, or a rule's code.
   */
  readonly code: string;
  /** Where it is, in the source's own key names. */
  readonly path: readonly (string | number)[];
  /** What was expected and the kind of thing found. It never holds the value. */
  readonly message: string;
  /** The facts behind the message, such as `{ min: 1 }`. */
  readonly params?: IssueParams;
  /** What a callback threw. Not enumerable, so it stays out of JSON responses. */
  readonly cause?: unknown;
}

export type IssueParams = Readonly<Record<string, unknown>>;

/** An issue on its way up to the caller, whose path grows at each level. */
export type OpenIssue = { -readonly [Key in keyof Issue]: Issue[Key] };

/** An issue with another path. A spread would lose `cause`, which is not enumerable. */
export function issueAt(path: Issue['path'], issue: Issue): OpenIssue {
  return Object.defineProperties({} as OpenIssue, {
    ...Object.getOwnPropertyDescriptors(issue),
    path: { value: path, enumerable: true, writable: true, configurable: true },
  });
}
