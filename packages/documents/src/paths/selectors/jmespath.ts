import { compile } from '@jmespath-community/jmespath';
import { isStackOverflow } from '@mapwright/core/mistakes';
import { isObject } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../../errors/place.ts';
import { TemplateError } from '../../errors/template-error.ts';
import type { Budget } from '../../limits/budget.ts';
import { quoted } from '../../text/quoted.ts';
import { GuardedInterpreter } from './jmespath-interpreter.ts';
import type { PathLanguage } from './selector.ts';

let shared: GuardedInterpreter | undefined;

function reported<Result>(path: string, place: Place, run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    if (cause instanceof TemplateError || isStackOverflow(cause)) throw cause;
    const reason = (cause as Error).message.slice(0, 200).replace(/\.$/, '');
    return place.fail(`${reason} in the path ${quoted(path)}`, { cause });
  }
}

function check(node: unknown, known: string[], budget: Budget, place: Place, depth: number): void {
  if (!isObject(node) || node.type === 'Literal') return;
  budget.checkDepth(depth, place);
  const { type, name } = node as { type?: string; name: string };
  if (type === 'Function' && !known.includes(name))
    place.fail(unknownName('JMESPath function', name, known));
  for (const child of Object.values(node)) check(child, known, budget, place, depth + 1);
}

export const jmesPath: PathLanguage = (path, budget, place) => {
  const interpreter = (shared ??= new GuardedInterpreter());
  const tree = reported(path, place, () => compile(path.trim()));
  check(tree, interpreter.runtime.getRegistered(), budget, place, 1);
  return {
    select: (data, budget, place) =>
      reported(path, place, () => interpreter.run(tree, data, budget, place)) ?? undefined,
  };
};
