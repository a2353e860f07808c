import jexl from 'jexl';
import type { Entries } from '../workloads.ts';
import { EXPRESSIONS, shout } from './expressions.ts';

export const entries: Entries = {
  expressions() {
    jexl.addTransform('shout', shout);
    const compiled = Object.entries(EXPRESSIONS).map(
      ([name, text]) => [name, jexl.compile(text)] as const,
    );
    return {
      run(source) {
        const result: Record<string, unknown> = {};
        for (const [name, expression] of compiled) result[name] = expression.evalSync(source);
        return result;
      },
    };
  },
};
