import { checkOptions } from '../issues/check-options.ts';
import type { Messages } from '../issues/messages.ts';
import { FLAG, isFunction } from '../issues/option-kinds.ts';
import { dropCachedPlans, settings } from '../shared-state.ts';
import { isPlainObject } from '../values/records.ts';

/** Settings for the whole process. Those left out stay as they are. */
export interface Configuration {
  /**
   * `false` selects the interpreter without trying `new Function`, which a Content-Security-Policy
   * would report. Where generating code is forbidden, the interpreter is used anyway.
   */
  readonly codegen?: boolean | undefined;
  /** Replaces messages by issue code: `{ min: 'mindestens {min}' }`. `{}` restores the built-in ones. */
  readonly messages?: Messages | undefined;
}

function areMessages(value: unknown): boolean {
  const isMessage = (message: unknown): boolean =>
    message === undefined || typeof message === 'string' || isFunction(message);
  return isPlainObject(value) && Object.values(value).every(isMessage);
}

/** Chooses the engine, or replaces messages. */
export function configure(configuration: Configuration): void {
  checkOptions('Cannot configure', configuration, {
    codegen: FLAG,
    messages: ['an object of texts or functions', areMessages],
  });
  const { codegen = settings.codegen, messages = settings.messages } = configuration;
  if (codegen !== settings.codegen) dropCachedPlans();
  settings.codegen = codegen;
  settings.messages = messages;
}
