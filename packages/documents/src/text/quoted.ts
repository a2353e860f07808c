const MAX_SHOWN = 80;

/** A piece of a template, as a message shows it. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);
}
