import type { Compiler } from '../compiler/compiler.ts';
import type { Embedded } from '../embedded.ts';
import { mistakeInInput, readJson } from '../mistakes/in-input.ts';
import { compilerMistakes, mistakesInModel } from '../mistakes/in-model.ts';
import type { Mistake } from '../mistakes/mistake.ts';
import { emptyViews, type Report, type Views } from '../sandbox/contract.ts';
import { runInSandbox } from '../sandbox/run-in-sandbox.ts';
import type { Work } from './workbench.ts';

export interface Outcome {
  readonly mistakes: readonly Mistake[];
  readonly views: Views;
  /** Present if the model ran. */
  readonly report?: Report;
}

export interface Evaluation {
  readonly embedded: Embedded;
  readonly compiler: Compiler;
  readonly mayRun: boolean;
  readonly signal: AbortSignal;
}

export const NOT_RUN = emptyViews('Nothing has run. Read the model, then press “Run this code”.');

function stopped(error: unknown): Mistake {
  return { editor: 'model', code: 'stopped', message: (error as Error).message };
}

/** Gives the results first, and then again with the type errors, which take longer to find. */
export async function* evaluate(
  { model, input, target }: Work,
  { embedded, compiler, mayRun, signal }: Evaluation,
): AsyncGenerator<Outcome> {
  const json = readJson(input);
  let outcome: Outcome = { mistakes: 'fault' in json ? [json.fault] : [], views: NOT_RUN };
  const add = (mistakes: Mistake[], rest?: Partial<Outcome>): Outcome =>
    (outcome = { ...outcome, ...rest, mistakes: [...outcome.mistakes, ...mistakes] });

  try {
    const compiled = await compiler.ask(signal, 'compile', model);
    if (compiled.syntaxErrors.length > 0) {
      const views = emptyViews('The model has a syntax error. See the issues.');
      return yield add(compilerMistakes('syntax', compiled.syntaxErrors), { views });
    }
    if (mayRun) {
      const job = { code: compiled.code, input: 'tree' in json ? input : undefined, target };
      const report = await runInSandbox(embedded, job, signal);
      if ('tree' in json) add(report.issues.map((issue) => mistakeInInput(issue, json.tree)));
      yield add(mistakesInModel(report.faults, model, compiled), { report, views: report.views });
    }
    yield add(compilerMistakes('type', await compiler.ask(signal, 'typeErrors', model)));
  } catch (error) {
    const views = outcome.report?.views ?? emptyViews('The run was stopped. See the issues.');
    yield add([stopped(error)], { views });
  }
}
