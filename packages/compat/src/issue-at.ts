import type { Issue } from '@mapwright/core';

/** An issue with another path. A spread would lose `cause`, which is not enumerable. */
export function issueAt(path: Issue['path'], issue: Issue): Issue {
  return Object.defineProperties({} as Issue, {
    ...Object.getOwnPropertyDescriptors(issue),
    path: { value: path, enumerable: true, writable: true, configurable: true },
  });
}
