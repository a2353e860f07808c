import { isPlainObject, recordFrom } from '@mapwright/core/values';
import type { Callable, Scope, Vocabulary } from '../expressions/compile.ts';
import {
  compileFieldExpression,
  type FieldExpression,
  variableMistakes,
} from '../expressions/field-expression.ts';
import { childrenOf, isName, type Syntax } from '../expressions/syntax.ts';
import { LIMITS } from '../limits.ts';
import { writtenAs } from '../origins.ts';
import { BUILT_IN_TRANSFORMERS } from '../transformers/all.ts';
import type { BuiltIn } from '../transformers/built-in.ts';
import { unknownName } from '../unknown-name.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';
import {
  either,
  isText,
  named,
  objectOf,
  refined,
  registered,
  type Shape,
  text,
} from './shapes.ts';

type FunctionCall = Extract<Syntax, { type: 'FunctionCall' }>;

function literalOf(node: Syntax): unknown {
  if (node.type === 'Literal') return node.value;
  if (node.type === 'Identifier') return isName(node, 'null') ? null : undefined;
  if (node.type !== 'ArrayLiteral' && node.type !== 'ObjectLiteral') return undefined;
  const items = childrenOf(node).map(literalOf);
  if (items.includes(undefined)) return undefined;
  return node.type === 'ArrayLiteral' ? items : recordFrom(Object.keys(node.value), items);
}

/** `name|prefix("Dr ")`. The arguments are checked now, so they cannot come from the data. */
function asPipe(
  builtIn: BuiltIn,
  { name, args: [subject, ...given] }: FunctionCall,
  place: Place,
  loading: Loading,
): Callable {
  const names = Object.keys(builtIn.args ?? {});
  const values = given.map(literalOf);
  if (!subject || values.length > names.length || values.includes(undefined))
    place.mistake(
      `${name} takes a value${names.length > 0 ? `, and ${names.join(' and ')} as literals` : ' and nothing else'}`,
    );
  const args = values.includes(undefined)
    ? undefined
    : objectOf(builtIn.args ?? {}, builtIn.required).read(
        recordFrom(names, values),
        place.at(name),
        loading,
      );
  return (value) => (value == null && !builtIn.always ? value : builtIn.transform(value, args));
}

export function functionsFor(place: Place, loading: Loading): Omit<Vocabulary<Scope>, 'variable'> {
  const { functions, transforms, binaryOps } = loading.names;
  return {
    operator: (symbol) => binaryOps.get(symbol)?.fn,
    callable(call) {
      const tables = call.pool === 'transforms' ? [transforms, functions] : [functions];
      const custom = tables.map((table) => table.get(call.name)).find(Boolean);
      if (custom) return custom;
      const builtIn = BUILT_IN_TRANSFORMERS.get(call.name);
      if (builtIn) return asPipe(builtIn, call, place, loading);
      const known = [...tables, BUILT_IN_TRANSFORMERS].flatMap((table) => [...table.keys()]);
      place.mistake(unknownName('function', call.name, known));
      return () => undefined;
    },
  };
}

function parsed(source: string, place: Place, loading: Loading): Syntax | undefined {
  loading.count('allExpressionsLength', Math.min(source.length, LIMITS.expressionLength), place);
  try {
    return loading.parse(source);
  } catch (error) {
    return place.mistake(`not an expression: ${(error as Error).message.slice(0, 200)}`);
  }
}

export const expression: Shape<FieldExpression & { readonly source: string }> = refined(
  text,
  (source, place, loading) => {
    const syntax = parsed(source, place, loading);
    if (!syntax) return undefined;
    const compiled = compileFieldExpression(syntax, functionsFor(place, loading));
    for (const mistake of variableMistakes(compiled.keys)) place.mistake(mistake);
    if (compiled.readsEnclosing) loading.enclosingReaders++;
    // Other options take a function's bare name, so this one is easily given one.
    if (isName(syntax, source) && loading.names.functions.has(source))
      place.mistake(
        `${source} is a registered function, but here it would be a key of the source; write { "function": "${source}" }, a call, or $source.${source}`,
      );
    return { ...compiled, source };
  },
);

export const functionName: Shape<Callable> = registered('function', ({ names }) => names.functions);

export const functionReference: Shape<Callable> = refined(
  objectOf({ function: functionName }, ['function']),
  (found) => found.function,
);

/** An expression, or a function from the registry. */
export const computation: Shape<Callable> = named('computation', () =>
  either<Callable>(
    'an expression or { "function": name }',
    [isText, refined(expression, ({ callback, source }) => writtenAs(callback, () => source))],
    [isPlainObject, functionReference],
  ),
);
