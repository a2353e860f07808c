import { isObject, kindOf } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { checkGeneratedName } from '../files/names.ts';
import type { Budget } from '../limits/budget.ts';
import { readOwnPath } from '../paths/read-own.ts';
import { quoted } from '../text/quoted.ts';

/** The text of a `--filename`. */
export class NamePattern {
  /** Text and paths in turn. */
  private readonly parts: readonly string[];

  constructor(
    text: unknown,
    private readonly place: Place,
  ) {
    this.parts =
      typeof text === 'string'
        ? text.split(/\{([^{}]*)\}/)
        : place.fail(`--filename must be text, got ${kindOf(text)}`);
  }

  /** The file name of a permutation, unless it comes out empty. */
  fill(value: unknown, budget: Budget): string | undefined {
    const texts = this.parts.map((part, at) => {
      budget.spend(1 + part.length, this.place);
      const text = at % 2 === 0 ? part : this.textAt(value, part, budget);
      budget.spendText(text.length, this.place);
      return text;
    });
    const stem = texts.join('');
    if (stem === '') return undefined;
    checkGeneratedName(`${stem}.json`, this.place);
    return stem;
  }

  private textAt(value: unknown, path: string, budget: Budget): string {
    const items = [readOwnPath(value, path.split('.'))].flat();
    budget.spend(items.length, this.place);
    if (items.some(isObject))
      this.place.fail(`${quoted(path)} holds an object, which cannot be part of a file name`);
    return items.join(',');
  }
}
