/** The command was called wrongly, as opposed to being given bad data. */
export class UsageError extends Error {}
