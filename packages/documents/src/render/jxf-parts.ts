import type { Format, Parts, Sort, TextPart } from './parts.ts';

/**
 * jxf's spelling of the `value` part.
 *
 * @example
 * jxf_value_of('.price', (price) => price.toFixed(2));
 */
export function jxf_value_of(match: string, format?: Format): TextPart {
  return { value: match, format };
}

/**
 * jxf's spelling of the `length` part.
 *
 * @example
 * jxf_length('.rooms');
 */
export function jxf_length(match: string): TextPart {
  return { length: match };
}

/**
 * jxf's spelling of the `variable` part.
 *
 * @example
 * jxf_variable('unit', '.currency');
 */
export function jxf_variable(name: string, match: string): TextPart {
  return { variable: name, select: match };
}

/**
 * jxf's spelling of the `with` part.
 *
 * @example
 * jxf_with('.host', [jxf_value_of('.name')]);
 */
export function jxf_with(match: string, parts: Parts): TextPart {
  return { with: match, parts };
}

/**
 * jxf's spelling of the `if` part.
 *
 * @example
 * jxf_if('.paid', ['Thank you']);
 */
export function jxf_if(match: string, parts: Parts): TextPart {
  return { if: match, parts };
}

/**
 * jxf's spelling of the `switch` part. Its cases test the match, and its parts keep the data around it.
 *
 * @example
 * jxf_switch('.beds', [jxf_case('.{. === 1}', ['single']), 'shared']);
 */
export function jxf_switch(match: string, parts: Parts): TextPart {
  return { switch: match, parts, keepData: true };
}

/**
 * jxf's spelling of the `case` part.
 *
 * @example
 * jxf_case('.{. === 1}', ['single']);
 */
export function jxf_case(match: string, parts: Parts): TextPart {
  return { case: match, parts };
}

/**
 * jxf's spelling of the `forEach` part.
 *
 * @example
 * jxf_for_each('.rooms', [jxf_value_of('.name')], (a, b) => a.floor - b.floor);
 */
export function jxf_for_each(match: string, parts: Parts, sort?: Sort): TextPart {
  return { forEach: match, parts, sort };
}

/**
 * jxf's spelling of the `forKeys` part. Each value is the data, and `sort` compares the keys.
 *
 * @example
 * jxf_for_key('.prices', [jxf_value_of('$$key'), '=', jxf_value_of('.')]);
 */
export function jxf_for_key(match: string, parts: Parts, sort?: Sort): TextPart {
  return { forKeys: match, parts, sort, valueAsData: true };
}

/**
 * `jxf_for_key`, under the name that jxf's manual gives it.
 *
 * @example
 * jxf_for_keys('.prices', [jxf_value_of('$$key'), '=', jxf_value_of('.')]);
 */
export function jxf_for_keys(match: string, parts: Parts, sort?: Sort): TextPart {
  return jxf_for_key(match, parts, sort);
}
