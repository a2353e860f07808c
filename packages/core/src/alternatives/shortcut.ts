// Nearly every value shows its member at a glance: by its `typeof`, or by being the only model whose required keys it has.
import type { Call } from '../contracts/call.ts';
import type { Converter, Primitive } from '../contracts/nodes.ts';
import { type Code, code, joined, member, Scope } from '../engines/codegen/code.ts';
import { canGenerateCode, evaluate } from '../engines/codegen/evaluate.ts';
import { isOfKinds, KINDS } from '../engines/interpreter/primitives.ts';
import { Halt } from '../issues/halt.ts';
import { type Data, isObject } from '../values/records.ts';
import { type Sign, UNFIT } from './fit.ts';

export interface Shortcut {
  /** The values that some member takes as they are. */
  readonly primitives: readonly Primitive[];
  /** All members that can take a plain object, or none if one of them cannot be told by signs. */
  readonly models: readonly { readonly signs: readonly Sign[]; readonly convert: Converter }[];
  /** Takes over once the model at an index has given no value. */
  readonly recover: (halt: Halt, at: number, value: unknown, depth: number, call: Call) => unknown;
  readonly otherwise: Converter;
}

function interpreted({ primitives, models, recover, otherwise }: Shortcut): Converter {
  const kinds = primitives.reduce((all, each) => all | KINDS[each], 0);
  const shows = (value: Data, { key, fit }: Sign): boolean =>
    value[key] !== undefined && fit?.(value[key]) !== UNFIT;
  return (value, depth, call) => {
    if (!isObject(value)) return isOfKinds(kinds, value) ? value : otherwise(value, depth, call);
    const isOpen = value.constructor === Object && (!call.trial || models.length === 1);
    const found = isOpen
      ? models.filter(({ signs }) => signs.every((sign) => shows(value, sign)))
      : [];
    if (found.length !== 1) return otherwise(value, depth, call);
    const result = found[0]!.convert(value, depth, call);
    return result instanceof Halt
      ? recover(result, models.indexOf(found[0]!), value, depth, call)
      : result;
  };
}

function compiled({ primitives, models, recover, otherwise }: Shortcut): Converter {
  const scope = new Scope();
  const showing = ({ key, fit }: Sign): Code => {
    const read = code`value${member(key)}`;
    return fit
      ? code`${read} !== undefined && ${scope.refer(fit, 'fitOf', String(key))}(${read}) !== Infinity`
      : code`${read} !== undefined`;
  };
  const tests = models.map(
    ({ signs }, at) =>
      code`if (${joined([code`true`, ...signs.map(showing)], code` && `)}) found = found === -1 ? ${at} : -2;`,
  );
  const calls = models.map(
    ({ convert }, at) =>
      code`if (found === ${at}) result = ${scope.refer(convert, 'member')}(value, depth, call);`,
  );
  const asItIs = primitives.map((each) =>
    each === 'number'
      ? code`if (typeof value === 'number' && value - value === 0) return value;`
      : code`if (typeof value === ${each}) return value;`,
  );
  const body = code`return (function anyOf(value, depth, call) {
    ${asItIs}
    let found = -1, result;
    if (typeof value === 'object' && value.constructor === Object${models.length === 1 ? code`` : code` && call.trial === undefined`}) {
    ${tests}
    }
    if (found < 0) return ${scope.refer(otherwise, 'otherwise')}(value, depth, call);
    ${calls}
    return result instanceof ${scope.refer(Halt, 'Halt')} ? ${scope.refer(recover, 'recover')}(result, found, value, depth, call) : result;
  });`;
  return evaluate(body, scope) as Converter;
}

/** Inside a trial there is no shortcut among several models, as a recovery at each level would double the work. */
export function linkShortcut(shortcut: Shortcut): Converter {
  return canGenerateCode() ? compiled(shortcut) : interpreted(shortcut);
}
