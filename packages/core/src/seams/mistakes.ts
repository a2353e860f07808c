// Checking options, and wording what is wrong.
export { CALL_OPTIONS } from '../api/begin-call.ts';
export { formatTable } from '../inspect/layout.ts';
export { callMistakes, checkOptions, refuseCall, wholeNumber } from '../issues/check-options.ts';
export { counted } from '../issues/counted.ts';
export { brand } from '../issues/errors.ts';
export { didYouMean, nearest } from '../issues/nearest.ts';
export {
  ANYTHING,
  FLAG,
  FUNCTION,
  isFunction,
  LIMIT,
  NUMBER,
  oneOfTexts,
  type OptionKind,
  type OptionKinds,
  optionMistakes,
  TEXT,
  TEXTS,
} from '../issues/option-kinds.ts';
export { isStackOverflow } from '../runtime/callbacks.ts';
