type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type AsciiLower = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type AsciiUpper = Uppercase<AsciiLower>;
type Accented = Characters<'àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþ'>;
type Lower = AsciiLower | Accented | 'ß';
type Upper = AsciiUpper | Uppercase<Accented>;
type Digit = Characters<'0123456789'>;
type Separator = Characters<' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'>;

/** The s of `itemIDs` is a plural, and not the end of a word `Ds`. */
type WithPlurals<Text, Done extends string = ''> = Text extends `${infer Head}s${infer Rest}`
  ? WithPlurals<
      Rest,
      `${Done}${Head}${Rest extends `${AsciiLower}${string}` ? 's' : PluralAfter<Head>}`
    >
  : `${Done}${Text & string}`;

type PluralAfter<Text> = Text extends `${infer First}${infer Rest}`
  ? Rest extends AsciiUpper
    ? First extends AsciiUpper
      ? 'S'
      : 's'
    : PluralAfter<Rest>
  : 's';

type Ended<Done extends string[], Word extends string> = Word extends ''
  ? Done
  : [...Done, Lowercase<Word>];

/** `undefined` for a character that is not listed: the compiler cannot ask what is a letter. */
type Words<
  Text,
  InCapitals = false,
  Word extends string = '',
  Done extends string[] = [],
> = Text extends `${infer First}${infer Rest}`
  ? First extends Lower | Digit
    ? Words<Rest, false, `${Word}${First}`, Done>
    : First extends Upper
      ? (Rest extends `${Lower}${string}` ? false : InCapitals) extends true
        ? Words<Rest, true, `${Word}${First}`, Done>
        : Words<Rest, true, First, Ended<Done, Word>>
      : First extends Separator
        ? Words<Rest, false, '', Ended<Done, Word>>
        : undefined
  : Ended<Done, Word>;

type Sigil<Text> = Text extends `${infer First extends '_' | '$' | '@'}${infer Rest}`
  ? `${First}${Sigil<Rest>}`
  : '';

type Joined<List, Glue extends string, Done extends string> = List extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Joined<Rest, Glue, `${Done}${Glue extends '' ? Capitalize<Word> : `${Glue}${Word}`}`>
  : Done;

type InConvention<Naming, First extends string, Rest> = Naming extends 'snake_case'
  ? Joined<Rest, '_', First>
  : Naming extends 'camelCase'
    ? Joined<Rest, '', First>
    : Naming extends 'PascalCase'
      ? Joined<Rest, '', Capitalize<First>>
      : Naming extends 'kebab-case'
        ? Joined<Rest, '-', First>
        : Naming extends 'CONSTANT_CASE'
          ? Uppercase<Joined<Rest, '_', First>>
          : string;

/** What `applyNaming` gives, or `string` where that cannot be known. */
export type Spelled<Name extends string, Naming> = Naming extends undefined
  ? Name
  : Naming extends string
    ? Words<WithPlurals<Name>> extends infer Found
      ? Found extends [infer First extends string, ...infer Rest]
        ? `${Sigil<Name>}${InConvention<Naming, First, Rest>}`
        : Found extends []
          ? Name
          : string
      : never
    : string;
