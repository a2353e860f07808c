const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

let months: Map<string, number> | undefined;

const plain = (name: string): string => name.normalize().toLowerCase().replace('.', '');

function listMonths(): Map<string, number> {
  const found = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const length of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month: length, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++)
        found.set(plain(format.format(Date.UTC(2000, month - 1))), month);
    }
  }
  return found;
}

/** The number of a month, from its full or short name. */
export function monthNamed(name: string): number | undefined {
  return (months ??= listMonths()).get(plain(name));
}
