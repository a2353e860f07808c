export { TemplateError } from './errors/template-error.ts';
export type { DocumentLimits } from './limits/limits.ts';
export type { TapeInstruction } from './tape/custom-instructions.ts';
export type { TapeOptions } from './tape/options.ts';
export { playTape, playTapeAsync } from './tape/play-tape.ts';
export { type TapeTokenizer, tapeTokenizer } from './tape/tokenizer.ts';
export { expandJson, type ExpandOptions } from './expand/expand-json.ts';
export type { IncludeOptions } from './files/options.ts';
export { type Permutation, permuteJson, type PermuteOptions } from './permute/permute-json.ts';
export { compileReshape, reshape, type ReshapeOptions } from './reshape/reshape.ts';
export type { ReshapeRule } from './reshape/rules.ts';
export {
  jxf_case,
  jxf_for_each,
  jxf_for_key,
  jxf_for_keys,
  jxf_if,
  jxf_length,
  jxf_switch,
  jxf_value_of,
  jxf_variable,
  jxf_with,
} from './render/jxf-parts.ts';
export type { CustomPart, TextPart } from './render/parts.ts';
export { type RenderOptions, renderText } from './render/render-text.ts';
export type { TransformOptions } from './just/options.ts';
export { splitJson } from './just/split-json.ts';
export { compileTemplate, transformJson } from './just/transform-json.ts';
export { transformText, type TransformTextOptions } from './just/transform-text.ts';
