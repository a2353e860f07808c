import { formatPath } from '@mapwright/core/values';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Span } from '../compiler/contract.ts';
import type { InputIssue } from '../sandbox/contract.ts';
import type { Mistake } from './mistake.ts';

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'This is not a JSON value. Text needs double quotes.',
  InvalidCommentToken: 'JSON has no comments.',
  PropertyNameExpected: 'Expected a key in double quotes. No comma may follow the last entry.',
  CloseBraceExpected: 'Expected }.',
  CloseBracketExpected: 'Expected ].',
  ColonExpected: 'Expected a colon.',
  CommaExpected: 'Expected a comma.',
  ValueExpected: 'Expected a value.',
  EndOfFileExpected: 'Expected nothing more after the first value.',
  UnexpectedEndOfString: 'This text has no closing quote.',
};

function spanOf({ offset, length }: { offset: number; length: number }): Span {
  return { from: offset, to: offset + length };
}

/** The tree of a JSON text, or its first fault. Later faults mostly follow from that one. */
export function readJson(text: string): { tree: Node } | { fault: Mistake } {
  const fault = { editor: 'input', code: 'JSON' } as const;
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { disallowComments: true });
    const [first] = errors;
    if (!first) return { tree: tree! };
    const name = printParseErrorCode(first.error);
    const message = CAUSES[name] ?? `${name.replace(/\B[A-Z]/g, (at) => ` ${at.toLowerCase()}`)}.`;
    return { fault: { ...fault, span: spanOf(first), message } };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { fault: { ...fault, message: 'The input is nested too deeply to read.' } };
  }
}

function childOf({ type, children = [] }: Node, key: string | number): Node | undefined {
  if (type === 'array') return children[Number(key)];
  // Of two equal keys, JSON.parse keeps the later.
  return children.findLast((entry) => entry.children?.[0]?.value === String(key))?.children?.[1];
}

function placeOf({ code, path }: InputIssue, tree: Node): Span {
  let node = tree;
  for (const key of path) {
    const child = childOf(node, key);
    // What is absent is marked at the bracket of the object that should hold it.
    if (!child) return spanOf(node.children ? { offset: node.offset, length: 1 } : node);
    node = child;
  }
  const isOfKey = code === 'unknown_key' && node.parent?.type === 'property';
  return spanOf(isOfKey ? node.parent!.children![0]! : node);
}

export function mistakeInInput(issue: InputIssue, tree: Node): Mistake {
  const message = `${formatPath(issue.path) || '(root)'}: ${issue.message}`;
  return { editor: 'input', span: placeOf(issue, tree), code: issue.code, message };
}
