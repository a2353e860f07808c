import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(text: string): number {
  const digits = text.replaceAll('_', '');
  if (!/^[1-9]\d{0,14}$/.test(digits))
    throw new InvalidArgumentError('It must be a whole number of at least 1.');
  return Number(digits);
}

export function decimalNumber(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export function share(text: string): number {
  if (decimalNumber(text) > 1) throw new InvalidArgumentError('It must be from 0 to 1.');
  return decimalNumber(text);
}

/** Names between commas. The flag may also be repeated. */
export function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

/** A tab is hard to type in a shell. */
export function delimiter(text: string): string {
  return text === 'tab' || text === '\\t' ? '\t' : text;
}

export function character(text: string): string {
  if (!/^[^"\r\n]$/u.test(delimiter(text)))
    throw new InvalidArgumentError('It must be one character other than a quote.');
  return delimiter(text);
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}
