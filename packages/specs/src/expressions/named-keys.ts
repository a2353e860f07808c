import { isKeyword } from './compile.ts';
import { isName, nodesIn, type Syntax } from './syntax.ts';

/** What an expression is seen to read, without running it. */
export interface NamedKeys {
  /** The names with a `$`, known or not. */
  readonly variables: readonly string[];
  /** The other names that stand on their own, which are keys of the source. */
  readonly plain: readonly string[];
  readonly ofSource: readonly string[];
  readonly ofResult: readonly string[];
}

/** The keys that are named in a variable, as `$source.a` and `$source["a"]` do. */
function keysOf(variable: string, nodes: readonly Syntax[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type === 'Identifier') return isName(node.from, variable) ? node.value : [];
    return node.type === 'FilterExpression' &&
      isName(node.subject, variable) &&
      node.expr.type === 'Literal'
      ? String(node.expr.value)
      : [];
  });
}

export function namedKeysIn(syntax: Syntax): NamedKeys {
  const nodes = nodesIn(syntax);
  const names = nodes.flatMap((node) =>
    node.type === 'Identifier' && isName(node, node.value) ? node.value : [],
  );
  return {
    variables: names.filter((name) => name.startsWith('$')),
    plain: names.filter((name) => !name.startsWith('$') && !isKeyword(name)),
    ofSource: keysOf('$source', nodes),
    ofResult: keysOf('$result', nodes),
  };
}

const byCallback = new WeakMap<object, NamedKeys>();

export function noteNamedKeys(callback: object, keys: NamedKeys): void {
  byCallback.set(callback, keys);
}

/** Undefined for a callback that is no expression. */
export function namedKeysOf(callback: unknown): NamedKeys | undefined {
  return byCallback.get(callback as object);
}
