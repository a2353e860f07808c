import { formatRatio, formatTime } from '../format.ts';
import { median } from '../median.ts';
import { takeTurns } from '../take-turns.ts';
import { report } from './probe.ts';

/** A small difference between two processes needs more of them than a ratio does. */
const ROUNDS = process.argv.includes('--check') ? 1 : 7;

const turns = await takeTurns(
  [
    ['nested', 'hand-written'],
    ['rules', 'hand-written'],
    ['nested', 'mapperFor'],
    ['rules', 'mapperFor'],
  ],
  ROUNDS,
);
const addedTo = (at: number) => median(turns.map((times) => times[at + 1]! - times[at]!));
const [byHand, ours] = [addedTo(0), addedTo(2)];

report({
  title: 'What the 10 rules add to a nested record, against what they add by hand',
  value: `${formatRatio(ours / byHand)} (${formatTime(ours)} against ${formatTime(byHand)})`,
  target: '1x',
  isMet: ours <= byHand,
});
