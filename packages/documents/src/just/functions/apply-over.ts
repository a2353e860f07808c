import { Scanner } from '../../text/scanner.ts';
import { type CallSite, compileCall, type Context, type Definition } from '../compile/call-site.ts';
import { at, ROOT, within } from '../compile/context.ts';
import { compileValue } from '../compile/template.ts';
import { type Evaluate, scopeFrame } from '../run.ts';
import type { Argument, Call } from '../syntax/calls.ts';
import { constantText, leadingText } from '../syntax/constants.ts';
import { readInlineJson } from '../syntax/inline-json.ts';

/** A call that gives no template is a stage by itself. */
function isPlainCall(argument: Argument): argument is Call {
  return typeof argument !== 'string' && !/^\s*[{['"]/.test(leadingText(argument));
}

function compileStage(site: CallSite, index: number, context: Context): Evaluate {
  const argument = site.args[index]!;
  if (isPlainCall(argument)) return compileCall(argument, context);
  // A template must be whole before any input is seen, or data could become code.
  const text =
    constantText(argument) ??
    site.fail('a template cannot be built from the input; put the call in quotes inside it');
  const inside = at(context, `#applyover ${index + 1}`);
  // Each level of nesting reads the text again.
  inside.budget.spend(text.length, inside.place);
  const template = readInlineJson(new Scanner(text, 'template', inside.budget, inside.place));
  return compileValue(template, inside);
}

/** Runs a stage with a value as its whole input. */
function stageOver(input: Evaluate, site: CallSite, index: number): Evaluate {
  const { context } = site;
  const stage = compileStage(site, index, within(context, ROOT));
  return (run) => {
    run.frames[context.levels.length] = scopeFrame(input(run));
    return stage(run);
  };
}

export const APPLY_OVER: Definition = {
  takes: [2, 3],
  code: [0, 1],
  compile(site) {
    const from = site.frame(2);
    // Unless an alias says otherwise, an unquoted call reads what it would as any other argument.
    const first =
      site.args.length === 2 && isPlainCall(site.args[0]!)
        ? compileStage(site, 0, site.context)
        : stageOver((run) => from(run).value, site, 0);
    return stageOver(first, site, 1);
  },
};
