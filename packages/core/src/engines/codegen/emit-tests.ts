import type { Primitive, PureTest } from '../../contracts/nodes.ts';
import type { Comparison, InlineTest } from '../../contracts/rule.ts';
import { type Code, code, joined } from './code.ts';
import type { Unit } from './emit-value.ts';

const OPERATORS: Record<Comparison, Code> = {
  '<': code`<`,
  '<=': code`<=`,
  '>=': code`>=`,
  '>': code`>`,
};

const KIND_TESTS: Record<InlineTest['of'], Code> = {
  number: code`Number.isFinite(value)`,
  string: code`typeof value === 'string'`,
  array: code`Array.isArray(value)`,
};

function emitInline({ of, isWhole, bounds }: InlineTest, known: Primitive | undefined): Code {
  const measure = of === 'number' ? code`value` : code`value.length`;
  return joined(
    [
      ...(isWhole ? [code`Number.isSafeInteger(value)`] : of === known ? [] : [KIND_TESTS[of]]),
      ...bounds.map(([comparison, limit]) => code`${measure} ${OPERATORS[comparison]} ${limit}`),
    ],
    code` && `,
  );
}

/** The condition that `value` passes all tests. It is of the type `known`, if that is set. */
export function emitTests(
  tests: readonly PureTest[],
  known: Primitive | undefined,
  hint: string,
  { scope }: Unit,
): Code {
  const conditions = tests.map(({ holds, inline }) => {
    // A number that fails its bounds has an issue. Text may only need counting, and a list may be a Set.
    if (inline && known === 'number') return emitInline(inline, known);
    const call = code`${scope.refer(holds, 'holdsFor', hint)}(value)`;
    return inline ? code`(${emitInline(inline, known)} || ${call})` : call;
  });
  return joined(conditions, code` && `);
}
