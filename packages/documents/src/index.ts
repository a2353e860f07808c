export { TemplateError } from './errors/template-error.ts';
export type { DocumentLimits } from './limits/limits.ts';
export type { TapeAccess, TapeInstruction } from './tape/custom-instructions.ts';
export type { TapeOptions } from './tape/options.ts';
export { playTape, playTapeAsync } from './tape/play-tape.ts';
export { type TapeCommand, type TapeTokenizer, tapeTokenizer } from './tape/tokenizer.ts';
