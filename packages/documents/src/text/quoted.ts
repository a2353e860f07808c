const MAX_SHOWN = 120;

/** As much of a text as a message shows. */
export function clipped(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** A piece of a template, as a message shows it. */
export function quoted(text: string): string {
  return JSON.stringify(clipped(text));
}
