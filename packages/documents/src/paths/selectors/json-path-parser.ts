import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { readLiteral, readQuoted } from '../../text/literals.ts';
import { Scanner } from '../../text/scanner.ts';
import type { Choice, Comparison, Operand, Segment, Test } from './json-path-syntax.ts';
import { readPattern } from './pattern.ts';

const NAME = /[^.[\]()]+/y;
const NAME_IN_FILTER = /[^.[\]()\s=!<>&|,]+/y;
const INTEGER = /-?\d+/y;
const COMPARISON = /[=!]==?|<>|[<>]=?/y;
const ROOT = /\$(?=[.[]|$)/y;

/** Reads JSONPath as Newtonsoft writes it: `$` is optional, and a name after a dot may be any text. */
export function parseJsonPath(path: string, budget: Budget, place: Place): Segment[] {
  const scanner = new Scanner(path.trim(), 'path', budget, place);
  if (scanner.next === undefined) place.fail('the path is empty; "$" is the whole value');
  const startsWithName = !scanner.take(ROOT) && scanner.next !== '.' && scanner.next !== '[';
  const first = startsWithName ? [readName(scanner, NAME, false)] : [];
  const segments = [...first, ...readSegments(scanner, NAME)];
  scanner.expectEnd();
  return segments;
}

function readSegments(scanner: Scanner, name: RegExp): Segment[] {
  const segments: Segment[] = [];
  while (scanner.next === '.' || scanner.next === '[') {
    const isDeep = scanner.take('..') !== undefined;
    if (!isDeep) scanner.take('.');
    if (scanner.take('[')) {
      const choices = scanner.list(',', () => readChoice(scanner));
      scanner.expect(']');
      segments.push({ choices, isDeep, isBracketed: true });
    } else segments.push(readName(scanner, name, isDeep));
  }
  return segments;
}

function readName(scanner: Scanner, name: RegExp, isDeep: boolean): Segment {
  return named(scanner.take(name) ?? scanner.fail('expected a name'), isDeep);
}

function named(key: string, isDeep: boolean): Segment {
  const choice: Choice = key === '*' ? { kind: 'all' } : { kind: 'name', key };
  return { choices: [choice], isDeep, isBracketed: false };
}

function readInteger(scanner: Scanner): number | undefined {
  const digits = scanner.skipBlanks().take(INTEGER);
  return digits === undefined ? undefined : Number(digits);
}

function readChoice(scanner: Scanner): Choice {
  if (scanner.skipBlanks().take('*')) return { kind: 'all' };
  if (scanner.take('?')) return { kind: 'filter', test: readTest(scanner) };
  const key = readQuoted(scanner);
  if (key !== undefined) return { kind: 'name', key };
  const start = readInteger(scanner);
  if (!scanner.skipBlanks().take(':'))
    return {
      kind: 'index',
      key: start ?? scanner.fail('expected an index, a quoted name, "*" or a filter'),
    };
  const end = readInteger(scanner);
  const step = (scanner.skipBlanks().take(':') ? readInteger(scanner) : undefined) ?? 1;
  if (step === 0) scanner.fail('a slice cannot step by 0');
  return { kind: 'slice', start, end, step };
}

function joined(kind: 'some' | 'every', tests: Test[]): Test {
  return tests.length === 1 ? tests[0]! : { kind, tests };
}

function readTest(scanner: Scanner): Test {
  const readAll = (): Test =>
    joined(
      'every',
      scanner.list('&&', () => scanner.nested(() => readCondition(scanner))),
    );
  return joined('some', scanner.list('||', readAll));
}

function readCondition(scanner: Scanner): Test {
  if (scanner.skipBlanks().take('!'))
    return { kind: 'not', test: scanner.nested(() => readCondition(scanner)) };
  if (scanner.take('(')) {
    const test = readTest(scanner);
    scanner.expect(')');
    return test;
  }
  const left = readOperand(scanner);
  if (scanner.skipBlanks().take('=~'))
    return { kind: 'matches', left, pattern: readPattern(scanner) };
  const sign = scanner.take(COMPARISON);
  if (!sign)
    return left.kind === 'literal'
      ? scanner.fail('expected a comparison')
      : { kind: 'exists', left };
  const comparison = (sign === '<>' ? '!=' : sign.slice(0, 2)) as Comparison;
  return { kind: 'compare', left, comparison, right: readOperand(scanner) };
}

function readOperand(scanner: Scanner): Operand {
  const kind = scanner.skipBlanks().take(/[@$]/y) as '@' | '$' | undefined;
  if (kind) {
    // Newtonsoft reads `@size` as `@.size`.
    const key = scanner.take(NAME_IN_FILTER);
    const first = key === undefined ? [] : [named(key, false)];
    return { kind, segments: [...first, ...readSegments(scanner, NAME_IN_FILTER)] };
  }
  const value = readQuoted(scanner) ?? readLiteral(scanner);
  if (value === undefined) scanner.fail('expected "@", "$", a number or quoted text');
  return { kind: 'literal', value };
}
