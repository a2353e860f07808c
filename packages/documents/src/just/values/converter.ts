import { isRecord, kindOf } from '@mapwright/core/values';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { stepsToRead } from '../../limits/costs.ts';
import { textOf } from '../../text/text-of.ts';
import { placeable } from '../../values/placeable.ts';
import type { Settings } from '../options.ts';
import { Exact, isDecimal, type Numeric, type Operation, toNumeric } from './decimals.ts';

/** What an operation costs when it has no shortcut. */
const DECIMAL_STEPS = 10;

/** Converts values for one call of a template, as the modes and the dialect say. */
export class Converter {
  constructor(
    private readonly label: string,
    readonly settings: Settings,
    readonly place: Place,
  ) {}

  fail(reason: string): never {
    return this.place.fail(this.label ? `${this.label}: ${reason}` : reason);
  }

  /** An error under `strict`, and otherwise the fallback. */
  fallBack<Fallback>(reason: string, fallback: Fallback): Fallback {
    return this.settings.strict ? this.fail(reason) : fallback;
  }

  mismatch<Fallback>(expected: string, value: unknown, fallback: Fallback): Fallback {
    if (!this.settings.strict) return fallback;
    return this.fail(`expected ${expected}, got ${kindOf(value ?? null)}`);
  }

  toText(value: unknown, budget: Budget): string {
    if (typeof value === 'string') {
      budget.spend(stepsToRead(value), this.place);
      return value;
    }
    if (value == null) return '';
    if (typeof value === 'boolean')
      return this.settings.isJsonmap ? String(value) : value ? 'True' : 'False';
    const text = textOf(value, this.place);
    if (text !== undefined) return text;
    this.mismatch('text', value, '');
    if (!Array.isArray(value) && !isRecord(value)) return '';
    return this.toJson(placeable(value, budget, this.place), budget);
  }

  private toJson(copy: unknown, budget: Budget): string {
    let text: string;
    try {
      text = JSON.stringify(copy, (_key, each: unknown) =>
        typeof each === 'bigint' ? String(each) : each,
      );
    } catch {
      return this.fail('the value cannot be written as JSON');
    }
    budget.spend(text.length >> 2, this.place);
    return text;
  }

  tryNumber(value: unknown, budget: Budget): Numeric | undefined {
    const number = toNumeric(value);
    if (typeof number === 'object') budget.spend(DECIMAL_STEPS, this.place);
    return number;
  }

  toNumber(value: unknown, budget: Budget): Numeric {
    return this.tryNumber(value, budget) ?? this.mismatch('a number', value, 0);
  }

  toBoolean(value: unknown, budget: Budget): boolean {
    if (typeof value === 'boolean') return value;
    const word = typeof value === 'string' && this.toText(value, budget).trim().toLowerCase();
    if (word === 'true' || word === 'false') return word === 'true';
    const number = this.tryNumber(value, budget);
    if (number === undefined) return this.mismatch('true or false', value, false);
    return typeof number === 'number' ? number !== 0 : !number.isZero();
  }

  /** A path with one match gives the bare value, so that counts as a list of one. */
  toList(value: unknown): readonly unknown[] {
    if (Array.isArray(value)) return value;
    return value == null ? this.mismatch('an array', value, []) : [value];
  }

  calculate(operation: Operation, left: Numeric, right: Numeric, budget: Budget): Numeric {
    if (typeof left === 'number' && typeof right === 'number') {
      const result = operation.quick(left, right);
      if (result !== undefined) return result;
    }
    budget.spend(DECIMAL_STEPS, this.place);
    const result = operation.exact(new Exact(left), right);
    return result.isFinite() ? result : this.fail('the result is too large for a number');
  }

  /** Makes a result of arithmetic a number, which may lose the end of a fraction but no more. */
  settle(value: unknown): unknown {
    if (!isDecimal(value)) return value;
    const number = value.toNumber();
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER || value.equals(number)) return number + 0;
    return this.fail('a number cannot hold the result exactly; #tostring keeps its digits');
  }
}
