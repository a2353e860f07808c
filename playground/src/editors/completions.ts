import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import type { Compiler } from '../compiler/compiler.ts';

export function completionsFrom(compiler: Compiler): Extension {
  async function complete(context: CompletionContext) {
    const word = context.matchBefore(/[\w$]*/)!;
    if (!word.text && !context.explicit && !context.matchBefore(/[.@]/)) return null;
    const asking = new AbortController();
    context.addEventListener('abort', () => asking.abort());
    const options = await compiler
      .ask(asking.signal, 'complete', context.state.doc.toString(), context.pos)
      // The check of the same text reports a failure of the compiler.
      .catch(() => []);
    return { from: word.from, options, validFor: /^[\w$]*$/ };
  }
  return autocompletion({ override: [complete], icons: false });
}
