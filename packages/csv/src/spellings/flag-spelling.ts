/** Databases write one letter, and spreadsheets the words of their language. */
const WORDS = {
  true: 't y wahr vrai vero verdadero verdadeiro waar ja oui sí sì si sim',
  false: 'f n falsch faux falso onwaar nein nee non não',
};

const FLAGS = new Map(
  Object.entries(WORDS).flatMap(([flag, words]) =>
    words.split(' ').map((word) => [word, flag] as const),
  ),
);

/** The text for a Boolean field, as core reads it. */
export function respellFlag(text: string): string {
  if (text === 'true' || text === 'false') return text;
  return FLAGS.get(text.trim().toLowerCase()) ?? text;
}
