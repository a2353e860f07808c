import { createInterface } from 'node:readline';
import type { FieldDescription, Inference, InferredMapping } from '@mapwright/infer';
import { say } from '../output/messages.ts';
import { cutTo, formatTable } from '../output/table.ts';
import { UsageError } from '../output/usage-error.ts';
import { confidenceOf } from './report.ts';

type Decided = Readonly<Record<string, string | null>>;
type Doubt = readonly [source: string, candidates: readonly InferredMapping[]];

export interface Reviewed {
  readonly infer: (decided: Decided) => Inference;
  readonly sources: readonly FieldDescription[];
  readonly targets: readonly FieldDescription[];
}

const SAMPLE_WIDTH = 24;
const HELP =
  'Type a number or the name of any target, n for none, or q to keep the rest as proposed.';
const STOP = Symbol('stop');

/** The likeliest come first, so that one can stop when they get poor. */
function doubtsIn({ candidates }: Inference, decided: Decided): Doubt[] {
  return Object.entries(candidates.source)
    .filter(([source, ranked]) => ranked.length > 0 && !Object.hasOwn(decided, source))
    .sort(([, [one]], [, [other]]) => other!.confidence - one!.confidence);
}

function sideBySide([source, ranked]: Doubt, { sources, targets }: Reviewed): string {
  const fields = [
    sources.find(({ name }) => name === source)!,
    ...ranked.map(({ target }) => targets.find(({ name }) => name === target)!),
  ];
  const rows = Math.max(...fields.map(({ samples }) => samples.length));
  const samples = formatTable([
    fields.map(({ name }, at) => (at === 0 ? name : `${at}) ${name}`)),
    fields.map(({ type }) => `(${type})`),
    ...Array.from({ length: rows }, (_, row) =>
      fields.map((field) => cutTo(SAMPLE_WIDTH, field.samples[row] ?? '')),
    ),
  ]);
  const reasons = ranked.map((pair, at) => `${at + 1}) ${confidenceOf(pair)}  ${pair.reasoning}`);
  return `\n${samples}\n${reasons.join('\n')}`;
}

/** Asks about each doubtful field of the source. Every answer is taken into account for the next question. */
export async function review(reviewed: Reviewed): Promise<Inference> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // readline would take Ctrl-C for the end of the input.
  terminal.on('SIGINT', () => {
    terminal.close();
    process.kill(process.pid, 'SIGINT');
  });
  let isOpen = true;
  terminal.on('close', () => (isOpen = false));
  const lines = terminal[Symbol.asyncIterator]();
  let decided: Decided = {};
  let inference = reviewed.infer(decided);

  async function ask(
    [source, ranked]: Doubt,
    left: number,
  ): Promise<string | typeof STOP | undefined> {
    const isProposed = inference.mappings.some((pair) => pair.source === source);
    terminal.setPrompt(`${left} left. Which target? [${isProposed ? 1 : 'n'}] `);
    if (isOpen) terminal.prompt();
    const { done, value } = await lines.next();
    if (done && process.stdin.isTTY) {
      say('');
      return STOP;
    }
    if (done)
      throw new UsageError(
        'The input ended before the review did, so no spec was written. End a review early with q.',
      );
    const answer = value.trim() || (isProposed ? '1' : 'n');
    if (answer === 'q') return STOP;
    if (answer === 'n') return undefined;
    const numbered = /^[1-9]$/.test(answer) ? ranked[Number(answer) - 1] : undefined;
    if (!numbered && /^\d+$/.test(answer)) {
      say(`There is no candidate ${answer}. ${HELP}`);
      return ask([source, ranked], left);
    }
    // A field that is named like an answer is given as =n.
    return numbered?.target ?? answer.replace(/^=/, '');
  }

  try {
    for (let doubts = doubtsIn(inference, decided), isFirst = true; doubts[0]; isFirst = false) {
      const [doubt] = doubts;
      if (isFirst) say(HELP);
      say(sideBySide(doubt, reviewed));
      for (const before = decided; decided === before;) {
        const target = await ask(doubt, doubts.length);
        if (target === STOP) return inference;
        const next = { ...decided, [doubt[0]]: target ?? null };
        try {
          [inference, decided] = [reviewed.infer(next), next];
        } catch (error) {
          if (!(error instanceof TypeError)) throw error;
          say(error.message.replace(/^.*?decided: /s, ''));
        }
      }
      doubts = doubtsIn(inference, decided);
    }
    return inference;
  } finally {
    terminal.close();
  }
}
