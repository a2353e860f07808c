import { counted } from '@mapwright/core/mistakes';
import { getGrammar } from 'jexl/dist/grammar.js';
// oxlint-disable-next-line typescript/triple-slash-reference -- the declarations travel with their one user
/// <reference path="./jexl-modules.d.ts" />
import Parser, { type Token } from 'jexl/dist/parser/Parser.js';
import { LIMITS } from '../limits.ts';
import { childrenOf, type Syntax } from './syntax.ts';
import { createTokenizer } from './tokens.ts';

const TOO_DEEP = `it is nested more than ${LIMITS.expressionDepth} levels deep`;

/** Refuses what Jexl's parser would accept and misread. */
function checkTokens(tokens: readonly Token[]): void {
  let open = 0;
  for (const [at, { type, value }] of tokens.entries()) {
    const [before, next] = [tokens[at - 1]?.type, tokens[at + 1]?.type];
    if (type.startsWith('open') && ++open > LIMITS.expressionDepth) throw new SyntaxError(TOO_DEEP);
    if (type.startsWith('close')) open--;
    if (before === 'dot' && next === 'openParen')
      throw new SyntaxError(
        `methods cannot be called; register ${String(value)} as a function, and write value|${String(value)}`,
      );
    if (type === 'closeBracket' && next === 'openParen')
      throw new SyntaxError('only a name can be called');
    if (value === '__proto__' && next === 'colon' && (before === 'openCurl' || before === 'comma'))
      throw new SyntaxError('__proto__ cannot be a key of an object');
  }
  if (open > 0) throw new SyntaxError('a bracket is not closed');
}

/** Jexl's table of states forgets `f(x) ? a : b` and `(a || b)[0]`. In these states it would know them. */
const DETOURS = new Map([
  ['postArgs question', 'expectBinOp'],
  ['postTransform question', 'expectBinOp'],
  ['expectBinOp openBracket', 'postArgs'],
]);

/* oxlint-disable no-underscore-dangle -- Jexl's own names */
function addToken(parser: Parser, token: Token): void {
  let innermost = parser;
  while (innermost._subParser) innermost = innermost._subParser;
  innermost._state = DETOURS.get(`${innermost._state} ${token.type}`) ?? innermost._state;
  parser.addToken(token);
}
/* oxlint-enable no-underscore-dangle */

function checkTree(node: Syntax | null | undefined, depth: number): void {
  if (!node) throw new SyntaxError('a value is missing');
  if (depth > LIMITS.expressionDepth) throw new SyntaxError(TOO_DEEP);
  for (const child of childrenOf(node)) checkTree(child, depth + 1);
}

/** A parser that knows the custom operators. It throws where the text is no expression. */
export function createParser(
  operators: Readonly<Record<string, { readonly precedence: number }>>,
): (text: string) => Syntax {
  const grammar = getGrammar();
  // An operator may have any name, `__proto__` too.
  Object.setPrototypeOf(grammar.elements, null);
  for (const [name, { precedence }] of Object.entries(operators))
    grammar.elements[name] = { type: 'binaryOp', precedence };
  const tokenize = createTokenizer(grammar);
  return (text) => {
    if (text.length > LIMITS.expressionLength)
      throw new SyntaxError(`it is longer than ${counted(LIMITS.expressionLength)} characters`);
    const tokens = tokenize(text);
    checkTokens(tokens);
    const parser = new Parser(grammar);
    for (const token of tokens) addToken(parser, token);
    const tree = parser.complete() as Syntax | null;
    checkTree(tree, 0);
    return tree!;
  };
}
