import type { Call } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import { MappingError } from '../issues/errors.ts';
import type { Halt, Visit } from '../issues/halt.ts';
import type { Issue } from '../issues/issue.ts';
import { isStackOverflow, stackOverflow } from './callbacks.ts';
import { cycleIssue } from './failures.ts';

export function unlessOverflow(error: unknown): Halt {
  if (isStackOverflow(error)) return stackOverflow();
  throw error;
}

/** Starts a conversion. The stack can run out when `maxDepth` is raised far enough. */
export function run(convert: Converter, value: unknown, call: Call): unknown {
  try {
    return convert(value, 0, call);
  } catch (error) {
    return unlessOverflow(error);
  }
}

/** Mapping only counts depth, which is free. Whether a cycle was the cause is worked out here. */
function findCycle(issue: Issue, trail: readonly Visit[]): Issue | undefined {
  const firstSeen = new Map<unknown, number>();
  for (let at = trail.length - 1; at >= 0; at--) {
    const [object, keysBelow] = trail[at]!;
    // A flattened model visits its parent's source again without going down a key.
    if ((firstSeen.get(object) ?? keysBelow) > keysBelow) {
      return { ...cycleIssue(), path: issue.path.slice(0, issue.path.length - keysBelow) };
    }
    firstSeen.set(object, keysBelow);
  }
  return undefined;
}

export function issuesOf({ issues, trail }: Halt, call: Call): Issue[] {
  const cycle = trail && findCycle(issues[0]!, trail);
  return cycle ? [cycle] : issues.slice(0, call.maxIssues);
}

export function errorOf(failure: Halt, call: Call, heading: string): MappingError {
  const issues = issuesOf(failure, call);
  const isCutShort = issues.length >= call.maxIssues;
  return new MappingError(issues, isCutShort ? `${heading}, stopped at maxIssues` : heading);
}
