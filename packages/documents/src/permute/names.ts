import { md5 } from '@noble/hashes/legacy';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import { INDENT } from './finish.ts';

/** Hands out file names that differ even where the file system ignores case and accents' encoding. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly seen = new Set<string>();
  private numbered = 1;

  /** Undefined for a repeat: the same content that asks for the same name. */
  claim(value: unknown, wanted: string | undefined): string | undefined {
    const hash = bytesToHex(md5(utf8ToBytes(JSON.stringify(value, undefined, INDENT))));
    const identity = hash + (wanted ?? '');
    if (this.seen.has(identity)) return undefined;
    this.seen.add(identity);
    if (wanted !== undefined && this.take(wanted)) return `${wanted}.json`;
    let stem = hash;
    while (!this.take(stem)) stem = `${hash}-${++this.numbered}`;
    return `${stem}.json`;
  }

  private take(stem: string): boolean {
    return this.taken.size < this.taken.add(stem.normalize().toLowerCase()).size;
  }
}
