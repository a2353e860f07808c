import { type Issue, mapAsync, type MapOptions, MappingError } from '@mapwright/core';
import { isObject } from '@mapwright/core/values';
import { dtoOptionsIn, mappedForDtos } from '../adoption.ts';
import type { Class, KeyRule } from './key-rules.ts';

type Step = KeyRule | number;

/** A model that could not be mapped, and the way to it from the outside in. */
export interface Refusal {
  readonly steps: readonly Step[];
  readonly issues: readonly Issue[];
}

interface Entry {
  readonly source: unknown;
  readonly model: Class;
  /** Stands in the model's place, and stays there if it is refused, so that no rule finds it missing. */
  readonly standIn: object;
  readonly steps: Step[];
  issues?: readonly Issue[];
}

/**
 * A walk cannot wait, and would stop at the first model that fails. With this it leaves the models
 * for afterwards, together with the keys whose values hold one.
 */
export class DeferredModels {
  readonly #entries: Entry[] = [];
  readonly #instances = new Map<unknown, unknown>();
  readonly #finishing: (() => void)[] = [];

  get count(): number {
    return this.#entries.length;
  }

  add(source: unknown, model: Class): object {
    const standIn = Object.create(model.prototype as object) as object;
    mappedForDtos.add(standIn);
    this.#entries.push({ source, model, standIn, steps: [] });
    return standIn;
  }

  /** The models from `first` on are under this key or index. */
  noteStep(first: number, step: Step): void {
    for (let at = first; at < this.count; at++) this.#entries[at]!.steps.push(step);
  }

  /** `finish` gets the value once the models from `first` on are in it. */
  later(first: number, value: unknown, finish: (value: unknown, isWhole: boolean) => void): void {
    const end = this.count;
    this.#finishing.push(() => {
      const isWhole = !this.#entries.slice(first, end).some(({ issues }) => issues);
      finish(this.#withInstances(value), isWhole);
    });
  }

  /** Any other holder has keys, which are finished on their own. */
  #withInstances(value: unknown): unknown {
    if (Array.isArray(value)) {
      for (const [at, item] of value.entries()) value[at] = this.#withInstances(item);
    } else if (value instanceof Set) {
      const items = [...(value as Set<unknown>)];
      value.clear();
      for (const item of items) value.add(this.#withInstances(item));
    }
    return this.#instances.get(value) ?? value;
  }

  /** Maps the models side by side, and completes what the walk gave. */
  async settle(
    walked: unknown,
    options: MapOptions,
  ): Promise<{ value: unknown; refusals: Refusal[] }> {
    await Promise.all(this.#entries.map((entry) => this.#map(entry, options)));
    for (const finish of this.#finishing) finish();
    const refusals = this.#entries.flatMap(({ steps, issues }) =>
      issues ? { steps: steps.reverse(), issues } : [],
    );
    return { value: this.#withInstances(walked), refusals };
  }

  async #map(entry: Entry, options: MapOptions): Promise<void> {
    try {
      const { mapModel = mapAsync } = dtoOptionsIn(options);
      const instance: unknown = await mapModel(entry.source, entry.model, options);
      if (isObject(instance)) mappedForDtos.add(instance);
      this.#instances.set(entry.standIn, instance);
    } catch (error) {
      if (!(error instanceof MappingError)) throw error;
      entry.issues = error.issues;
    }
  }
}
