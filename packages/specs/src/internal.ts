// What the other packages build on. None of it is public.
export { unknownName } from './unknown-name.ts';
export { counted, LIMITS } from './limits.ts';
export { parseJsonText } from './load/json-text.ts';
export { OPERATORS } from './expressions/operators.ts';
export { compileSyntax, type Scope } from './expressions/compile.ts';
export { ownValue } from './expressions/own-value.ts';
export { createParser } from './expressions/parser.ts';
export { nodesIn, type Syntax } from './expressions/syntax.ts';
export { functionFinder } from './load/function-finder.ts';
export { origins } from './origins.ts';
