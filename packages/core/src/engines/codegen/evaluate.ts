import { settings } from '../../shared-state.ts';
import type { Code, Scope } from './code.ts';

let isAllowed: boolean | undefined;
let serial = 0;

function createFunction(...parametersAndBody: string[]): (...values: unknown[]) => unknown {
  // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- the one place that does it
  return new Function(...parametersAndBody) as (...values: unknown[]) => unknown;
}

/**
 * Probes each time, since workerd allows it only during startup. A refusal can be reported, so it
 * is remembered, and nothing is tried after `configure({ codegen: false })`.
 */
export function canGenerateCode(): boolean {
  if (!settings.codegen) return false;
  try {
    if (isAllowed !== false) isAllowed = !!createFunction('');
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

/** Runs `body` with the scope's values bound to their names. */
export function evaluate(body: Code, scope: Scope): unknown {
  const names = [...scope.references.values()].map(({ source }) => source);
  // V8 shares what it learns between functions with equal text. Two classes must not.
  const source = `'use strict';\n${body.source}\n//# sourceURL=mapwright-generated-${++serial}.js`;
  return createFunction(...names, source)(...scope.references.keys());
}
