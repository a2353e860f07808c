// Building and compiling code, in which text stays text.
export { type Code, code, member, Scope } from '../engines/codegen/code.ts';
export { canGenerateCode, evaluate } from '../engines/codegen/evaluate.ts';
