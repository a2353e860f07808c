// What the other packages build on. None of it is public.
export { operandsOf } from './computed-values.ts';
export { compileSyntax, type Scope } from './expressions/compile.ts';
export { OPERATORS } from './expressions/operators.ts';
export { ownValue } from './expressions/own-value.ts';
export { createParser } from './expressions/parser.ts';
export { nodesIn, type Syntax } from './expressions/syntax.ts';
export { matchAt } from './expressions/tokens.ts';
export { LIMITS } from './limits.ts';
export { functionFinder } from './load/function-finder.ts';
export { isJsonScalar } from './load/json-document.ts';
export { parseJsonText } from './json/json-text.ts';
export { REGISTRY_PARTS } from './registry.ts';
export { unknownName } from './unknown-name.ts';
export { syntaxFaultIn } from './json/json-syntax.ts';
export { quoteLongIntegers } from './json/long-integers.ts';
