import type { Entries, Entry } from './workloads.ts';

const OURS = ['mapperFor', 'map', 'mapAsync', 'standard', 'interpreter'];

export async function loadEntry(contender: string, workload: string): Promise<Entry> {
  const entries: Entries = OURS.includes(contender)
    ? (await import('./contenders/mapwright/index.js')).entriesFor(contender)
    : (
        await import(
          `./contenders/${contender === 'hand-written' ? 'hand-written/index' : contender}.js`
        )
      ).entries;
  return entries[workload]!();
}
