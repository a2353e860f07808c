const MISFIT =
  /\{ ["'](the field gives|the rule checks)["']: (.*); ["']but the property holds["']: (.*); \}'\.$/m;

/** TypeScript can only end its message with the two types of a misfit. Here they can stand alone. */
export function inPlainWords(message: string): string {
  const [, subject, given, held] = MISFIT.exec(message) ?? [];
  return subject ? `T${subject.slice(1)} ${given}, but the property holds ${held}.` : message;
}
