import { FileError, quoted, type Spelling } from '@mapwright/csv';
import type { OtherColumns } from './other-columns.ts';
import { RecordFault } from './record-fault.ts';

/** A convention, and the line of the value that showed it or was read by it. */
interface Finding {
  readonly convention: string;
  readonly line: number;
}

/** A value has several meanings, and its column has not shown which. */
export class Unsettled {
  constructor(
    readonly column: Column,
    readonly text: string,
  ) {}
}

/** The numbers or dates of one field, which all follow one convention. */
export class Column {
  /** The first value with only one possible convention. */
  shown: Finding | undefined;
  /** The first value that had several. */
  #relied: Finding | undefined;
  #contrary: Finding | undefined;
  #currency: Finding | undefined;

  constructor(
    readonly spelling: Spelling,
    private readonly name: string,
    private readonly given: string | undefined,
  ) {}

  /** Learns from a value that is not read yet. */
  observe(text: string, line: number): void {
    if (this.spelling.isPlain(text, this.shown?.convention)) return;
    const meanings = this.spelling.meaningsOf(text, this.given);
    const [convention, other] = typeof meanings === 'object' ? Object.keys(meanings) : [];
    if (!convention || other) return;
    this.shown ??= { convention, line };
    if (convention !== this.shown.convention) this.#contrary ??= { convention, line };
  }

  /** The text as core spells it. */
  read(text: string, line: number): string {
    const known = this.given ?? (this.#relied ?? this.shown)?.convention;
    if (this.spelling.isPlain(text, known)) return text;
    const meanings = this.spelling.meaningsOf(text, this.given);
    if (meanings !== undefined) this.#noteCurrency(text, line);
    if (typeof meanings !== 'object') return meanings ?? text;
    if (this.given) return meanings[this.given] ?? this.#refuse(text, this.given);
    const conventions = Object.keys(meanings);
    if (conventions.length === 0) throw this.#question(text, line);
    if (conventions.length === 1) this.shown ??= { convention: conventions[0]!, line };
    else if (!this.#relied) {
      if (!this.shown) throw new Unsettled(this, text);
      if (this.#contrary) throw this.#question(text, line);
      this.#relied = { convention: this.shown.convention, line };
    }
    const finding = (this.#relied ?? this.shown)!;
    const meaning = meanings[finding.convention];
    if (meaning !== undefined) return meaning;
    this.#contrary ??= { convention: conventions[0]!, line };
    return this.#contradict(text, line, finding);
  }

  /** The numbers lose their signs, so they must all be of one currency. */
  #noteCurrency(text: string, line: number): void {
    const currency = this.spelling.currencyOf?.(text);
    if (!currency) return;
    const first = (this.#currency ??= { convention: currency, line });
    if (first.convention === currency) return;
    throw new FileError(
      `${quoted(this.name)} has two currencies: ${quoted(first.convention)} on line ${first.line}, and ${quoted(currency)} here. Read it as a String, or give the currency a column of its own.`,
      { line },
    );
  }

  /** Decides, after looking ahead: by the column's own values, the other fields', the rest of the file, or what is usual. */
  settle(
    text: string,
    line: number,
    all: readonly Column[],
    others: OtherColumns,
    delimiter: string | undefined,
  ): void {
    if (this.shown) return;
    const peers = all.filter(({ spelling }) => spelling === this.spelling);
    const findings = peers.flatMap((peer) => [peer.shown ?? [], peer.#contrary ?? []].flat());
    const { conventions, isSure } =
      findings.length > 0
        ? { conventions: new Set(findings.map(({ convention }) => convention)), isSure: true }
        : others.shown();
    const usual = this.spelling.usual(text, delimiter);
    const [convention = usual, rival] = conventions;
    const isAgainstUsual = !isSure && usual !== undefined && convention !== usual;
    if (!convention || rival || isAgainstUsual) throw this.#question(text, line);
    this.#relied = { convention, line };
  }

  #subject(text: string): string {
    return `${quoted(text)} in ${quoted(this.name)}`;
  }

  #question(text: string, line: number): FileError {
    const { option } = this.spelling;
    return new FileError(`${this.#subject(text)} ${this.spelling.question(text)}.`, {
      line,
      option,
    });
  }

  #refuse(text: string, convention: string): never {
    const { spelling } = this;
    throw new RecordFault(
      `${this.#subject(text)} is not written with ${spelling.describe(convention)}, as \`${spelling.option}\` says.`,
      spelling.option,
    );
  }

  #contradict(text: string, line: number, finding: Finding): never {
    const { option } = this.spelling;
    const message = `${this.#subject(text)} contradicts line ${finding.line}, which was read with ${this.spelling.describe(finding.convention)}. Correct the file, or set \`${option}\`.`;
    // Values that were read by the convention are now in doubt, so skipping this one is not enough.
    throw this.#relied
      ? new FileError(message, { line, option })
      : new RecordFault(message, option);
  }
}
