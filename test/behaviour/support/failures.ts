import { DefinitionError, MappingError } from 'mapwright';

export function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but nothing was thrown.');
}

export function mappingErrorOf(action: () => unknown): MappingError {
  const error = thrownBy(action);
  if (error instanceof MappingError) return error;
  throw error;
}

/** Issues as `code at a.b.0`, which reads well in a diff. */
export function brief(issues: MappingError['issues']): string[] {
  return issues.map(({ code, path }) => (path.length > 0 ? `${code} at ${path.join('.')}` : code));
}

export function issuesOf(action: () => unknown): string[] {
  return brief(mappingErrorOf(action).issues);
}

export async function asyncIssuesOf(promise: Promise<unknown>): Promise<string[]> {
  const error = await promise.then(
    () => new Error('Expected a rejection.'),
    (reason: unknown) => reason,
  );
  if (error instanceof MappingError) return brief(error.issues);
  throw error;
}

export function mistakesOf(action: () => unknown): readonly string[] {
  const error = thrownBy(action);
  if (error instanceof DefinitionError) return error.mistakes;
  throw error;
}
