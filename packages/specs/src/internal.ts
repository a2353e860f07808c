// What the other packages build on. None of it is public.
export { unknownName } from './unknown-name.ts';
export { counted } from './limits.ts';
export { parseJsonText } from './load/json-text.ts';
export { OPERATORS } from './expressions/operators.ts';
