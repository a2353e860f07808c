import { copyOfJson } from '../load/json-document.ts';
import type { Place } from '../load/place.ts';
import { origins } from '../origins.ts';
import type { Names } from '../registry.ts';
import { saveType } from './save-type.ts';
import type { Saving } from './saving.ts';

/** Writes the parts of a model as JSON. What cannot be written is noted at its place. */
export class Saver {
  constructor(
    readonly saving: Saving,
    readonly place: Place,
  ) {}

  at(...keys: (string | number)[]): Saver {
    return new Saver(this.saving, this.place.at(...keys));
  }

  json(value: unknown): unknown {
    return value === undefined ? undefined : copyOfJson(value, this.place);
  }

  type(type: unknown): unknown {
    return saveType(type, this, this.saving);
  }

  registeredName(kind: keyof Names, value: unknown): string | undefined {
    return this.saving.registeredName(kind, value);
  }

  /** The name of a function or a class that must be in the registry. */
  nameOf(kind: keyof Names, value: unknown): string | undefined {
    const { name } = value as { name?: string };
    const called = name && name !== this.place.path.at(-1) ? ` ${name}` : '';
    return (
      this.registeredName(kind, value) ??
      this.place.mistake(
        `the ${kind === 'types' ? 'class' : 'function'}${called} has no name in the registry's ${kind}`,
      )
    );
  }

  /** A built-in name, which would mean something else if the registry had it too. */
  unlessHidden(kind: keyof Names, name: string): string | undefined {
    if (!this.saving.names[kind].has(name)) return name;
    return this.place.mistake(`needs the built-in ${name}, which the registry's ${kind} hide`);
  }

  /** One transformer or reverser, or a list of them. */
  steps(callbacks: unknown): unknown {
    const list = [callbacks].flat() as object[];
    const steps = list.map((callback, at) => {
      const saver = list.length > 1 ? this.at(at) : this;
      return origins.get(callback)?.(saver) ?? saver.nameOf('transformers', callback);
    });
    return steps.length > 1 ? steps : steps[0];
  }

  /** An expression, or a reference to a function. */
  computation(callback: unknown): unknown {
    return (
      origins.get(callback as object)?.(this) ?? { function: this.nameOf('functions', callback) }
    );
  }
}
