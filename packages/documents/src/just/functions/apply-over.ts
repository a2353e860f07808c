import { Scanner } from '../../text/scanner.ts';
import { type CallSite, compileCall, type Context, type Definition } from '../compile/call-site.ts';
import { at, ROOT, within } from '../compile/context.ts';
import { compileValue } from '../compile/template.ts';
import { type Evaluate, scopeFrame } from '../run.ts';
import { constantText, leadingText } from '../syntax/constants.ts';
import { readInlineJson } from '../syntax/inline-json.ts';

function compileStage(site: CallSite, index: number, context: Context): Evaluate {
  const argument = site.args[index]!;
  if (typeof argument !== 'string' && !/^\s*[{['"]/.test(leadingText(argument)))
    return compileCall(argument, context);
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

export const APPLY_OVER: Definition = {
  takes: [2, 2],
  code: [0, 1],
  compile(site) {
    const { context } = site;
    const first = compileStage(site, 0, context);
    const second = compileStage(site, 1, within(context, ROOT));
    return (run) => {
      run.frames[context.levels.length] = scopeFrame(first(run));
      return second(run);
    };
  },
};
