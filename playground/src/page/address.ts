import { hashOf, type State, stateIn } from './link.ts';
import { showFailure } from './notice.ts';

/** Browsers refuse a page that changes its address too often. */
const SAVING_PAUSE = 400;

let timer: ReturnType<typeof setTimeout> | undefined;
/** Packing and unpacking take time, and only the latest of them may have an effect. */
let turn = 0;

function takeTurn(): () => boolean {
  clearTimeout(timer);
  const taken = ++turn;
  return () => taken === turn;
}

export async function saveInAddress(state: State): Promise<void> {
  const isLatest = takeTurn();
  let hash = '#';
  try {
    hash = await hashOf(state);
  } finally {
    // After a failure too: an older state in the address would pass for this one.
    if (isLatest()) history.replaceState(null, '', hash);
  }
}

export function saveSoon(state: State): void {
  takeTurn();
  timer = setTimeout(() => void saveInAddress(state).catch(showFailure), SAVING_PAUSE);
}

/** Gives nothing if the address holds no state, or has changed again. */
export async function readAddress(): Promise<State | undefined> {
  const isLatest = takeTurn();
  if (!location.hash) return undefined;
  const state = await stateIn(location.hash);
  return isLatest() ? state : undefined;
}
