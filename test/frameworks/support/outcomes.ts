import { type Issue, MappingError } from 'mapwright';

export const summaryOf = (issues: readonly Issue[]) =>
  issues.map(({ code, path }) => `${path.join('.')}: ${code}`);

/** The issues of a call that must be refused, or else its result, for the test to show. */
export function refusalOf(call: () => unknown): unknown {
  try {
    return { accepted: call() };
  } catch (error) {
    if (error instanceof MappingError) return summaryOf(error.issues);
    throw error;
  }
}

/** An async transformer. An async call is still waiting for it when the call returns. */
export const hashed = async (text: string) => `#${text}`;
