import type { Call } from '../../contracts/call.ts';
import type { Link, ListNode, PlanNode, Primitive } from '../../contracts/nodes.ts';
import { Halt } from '../../issues/halt.ts';
import { resumeList } from '../interpreter/run-list.ts';
import { type Code, code, type Scope } from './code.ts';

/** What the code of one model is written with. */
export interface Unit {
  readonly scope: Scope;
  readonly link: Link;
  /** Functions that go before the model's own. */
  readonly declarations: Code[];
}

/** For a primitive, the test that `value` is not one of its type. Otherwise, the function that converts. */
export type Conversion =
  | { readonly isWrong: Code; readonly convert?: undefined }
  | { readonly isWrong?: undefined; readonly convert: Code };

export function isHalt({ scope }: Unit): Code {
  return code`value instanceof ${scope.refer(Halt, 'Halt')}`;
}

function isNot(primitive: Primitive, { scope }: Unit): Code {
  return primitive === 'number'
    ? code`!${scope.refer(Number.isFinite, 'isFiniteNumber')}(value)`
    : code`typeof value !== ${primitive}`;
}

function emitList(node: ListNode, hint: string, unit: Unit): Code {
  const { scope, link } = unit;
  const name = scope.name('listOf', hint);
  const convertItem = link(node.item);
  const resume = (
    items: unknown[],
    results: unknown[],
    at: number,
    depth: number,
    call: Call,
  ): unknown => resumeList(node, convertItem, items, results, at, depth, call);
  const { isWrong, convert = scope.refer(convertItem, 'convertItemOf', hint) } = emitConversion(
    node.item,
    hint,
    unit,
  );
  const converting = code`if (value != null) value = ${convert}(value, depth, call);
    if (value == null || ${isHalt(unit)}) {
    results[at] = value;
    return ${scope.refer(resume, 'resumeListOf', hint)}(items, results, at, depth, call);
    }`;
  unit.declarations.push(code`function ${name}(items, depth, call) {
    if (!Array.isArray(items)) return ${scope.refer(link(node), 'interpretListOf', hint)}(items, depth, call);
    const results = new Array(items.length);
    for (let at = 0; at < results.length; at++) {
    let value = items[at];
    ${isWrong ? code`if (${isWrong}) {\n${converting}\n}` : converting}
    results[at] = value;
    }
    return results;
    }\n`);
  return name;
}

export function emitConversion(node: PlanNode, hint: string, unit: Unit): Conversion {
  const { scope, link } = unit;
  switch (node.kind) {
    case 'scalar':
      return node.primitive
        ? { isWrong: isNot(node.primitive, unit) }
        : { convert: scope.refer(node.convert, 'to', node.expected) };
    case 'list':
      return { convert: emitList(node, hint, unit) };
    case 'composite':
      return { convert: scope.refer(link(node), 'convert', hint) };
    case 'model':
      return { convert: scope.refer(link(node), 'map', node.model.name) };
  }
}
