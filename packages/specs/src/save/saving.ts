import type { ModelDefinition } from '@mapwright/core/describing';
import { remember } from '@mapwright/core/values';
import type { Names } from '../registry.ts';
import { ROOT_MODEL } from '../spec.ts';
import { TYPE_NAMES } from '../type-names.ts';

/** The models and dictionaries that one spec comes to hold, each under a name of its own. */
export class Saving {
  readonly models = new Map<ModelDefinition, string>();
  readonly dictionaries = new Map<object, string>();

  constructor(
    readonly names: Names,
    root: ModelDefinition | undefined,
  ) {
    if (root) this.models.set(root, ROOT_MODEL);
  }

  registeredName(kind: keyof Names, value: unknown): string | undefined {
    return [...this.names[kind]].find(([, entry]) => entry === value)?.[0];
  }

  modelName(model: ModelDefinition): string {
    return remember(this.models, model, () =>
      unused(model.name, [
        ROOT_MODEL,
        ...this.models.values(),
        ...this.names.types.keys(),
        ...TYPE_NAMES.keys(),
      ]),
    );
  }

  dictionaryName(table: object): string {
    return (
      this.registeredName('dictionaries', table) ??
      remember(this.dictionaries, table, () =>
        unused('table', [...this.dictionaries.values(), ...this.names.dictionaries.keys()]),
      )
    );
  }
}

function unused(stem: string, names: readonly string[]): string {
  const taken = new Set(names);
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
  return name;
}
