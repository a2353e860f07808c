import { abandon } from '../functions/call-custom.ts';
import { exceed } from '../limits/budget.ts';
import { withinStack } from '../limits/within-stack.ts';
import { checkTapeCall, type TapeOptions } from './options.ts';
import { Player } from './player.ts';

const DEFAULT_MAX_WAIT = 10_000;
/** `setTimeout` takes a longer delay for none. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Plays a log in json-tape's format on a copy of `state`, and gives the new state.
 *
 * @throws {TemplateError} with the line of the statement that failed.
 * @example
 * playTape('add:/stock:/stock:-2\nstore:/notes/-:"sold"', { stock: 5 });
 * // { stock: 3, notes: ['sold'] }
 */
export function playTape(log: string, state: unknown = {}, options: TapeOptions = {}): unknown {
  checkTapeCall('playTape', log, state, options);
  return withinStack(() => {
    const player = new Player(log, state, options);
    const wait = player.play();
    if (wait === undefined) return player.result();
    abandon(wait);
    const cause = typeof wait === 'number' ? 'a number, which asks to wait' : 'a promise';
    return player.place.fail(`the instruction gave ${cause}; use playTapeAsync`);
  });
}

/**
 * Like `playTape`, for custom instructions that give a promise or ask to wait.
 *
 * @example
 * const instructions = { rate: async (state) => void (state.rate = await fetchRate()) };
 * await playTapeAsync('rate\nadd:/total:/total:/rate', { total: 10 }, { instructions });
 */
export async function playTapeAsync(
  log: string,
  state: unknown = {},
  options: TapeOptions = {},
): Promise<unknown> {
  checkTapeCall('playTapeAsync', log, state, options);
  const { maxWait = DEFAULT_MAX_WAIT } = options;
  const player = withinStack(() => new Player(log, state, options));
  let waited = 0;
  for (let wait = player.play(); wait !== undefined; wait = player.play()) {
    const delay = await wait;
    if ((waited += delay) > maxWait)
      exceed(player.place, 'maxWait', maxWait, 'milliseconds of waiting');
    if (delay === 0) player.advance();
    else await new Promise((resolve) => setTimeout(resolve, Math.min(delay, LONGEST_TIMER)));
  }
  return withinStack(() => player.result());
}
