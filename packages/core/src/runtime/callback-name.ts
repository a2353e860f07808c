import type { Direction } from '../contracts/nodes.ts';
import type { CallbackName } from './callbacks.ts';

const ASYNC_CALL: Record<Direction, string> = {
  in: 'mapAsync (or mapManyAsync, patchAsync)',
  copy: 'mapAsync',
  out: 'toMapAsync',
  check: 'validateAsync',
};

export interface StepName extends CallbackName {
  readonly direction: Direction;
}

export function callbackName(
  role: string,
  { owner, direction }: { readonly owner: string; readonly direction: Direction },
): StepName {
  return { role, owner, direction, asyncCall: ASYNC_CALL[direction] };
}
