import { nameOfClass } from '@mapwright/core/declaring';
import { type PlannedField, SKIPPED } from '@mapwright/core/running';
import { type Data, readPath, remember, untilPlansDrop } from '@mapwright/core/values';
import { propertyWrite, setProperty } from '../front-ends/set-property.ts';
import { linkByKeys, ownKeyRead } from './by-keys.ts';
import { type Field, fieldsOf } from './fields.ts';

type Filler = (instance: Data, source: unknown) => void;

const fillers = untilPlansDrop(() => new WeakMap<object, Filler>());

function planField({ property, path, transformer }: Field, prototype: object): PlannedField {
  return {
    property,
    read:
      path.length === 1
        ? ownKeyRead(String(path[0]))
        : { kind: 'custom', read: (source) => readPath(source, path) },
    steps: transformer
      ? [
          {
            kind: 'apply',
            role: 'transformer',
            on: 'both',
            run: (value, _depth, _call, source) =>
              value === undefined ? value : transformer(value, source),
          },
        ]
      : [],
    write: propertyWrite(prototype, property),
  };
}

/** The key is copied even if it holds undefined, which the engines would not write. */
function planCopy(key: string, prototype: object): PlannedField {
  return {
    property: key,
    read: ownKeyRead(key),
    steps: [
      {
        kind: 'apply',
        role: 'copy',
        on: 'empty',
        run: (value, _depth, _call, _source, target) => (setProperty(target!, key, value), SKIPPED),
      },
    ],
    write: propertyWrite(prototype, key),
  };
}

function planFiller(prototype: object): Filler {
  const fields = [...fieldsOf(prototype).values()];
  const byFirstKey = new Map<string, PlannedField[]>();
  for (const field of fields)
    remember(byFirstKey, String(field.path[0]), () => []).push(planField(field, prototype));
  const fill = linkByKeys(nameOfClass(prototype.constructor), {
    declared: (key) => byFirstKey.get(key),
    other: (key) => planCopy(key, prototype),
    runOther: (key, source, instance) => setProperty(instance, key, source[key]),
  });
  const initialised = fields.filter(({ initialize, transformer }) => initialize && transformer);
  return (instance, source) => {
    if (source != null) fill(source as Data, instance);
    for (const { property, transformer } of initialised) {
      const value = instance[property] === undefined ? transformer!(null, source) : undefined;
      if (value !== undefined) setProperty(instance, property, value);
    }
  };
}

/** Fills the instance itself, and returns it. */
export function fromSource<Instance extends object>(instance: Instance, source: unknown): Instance {
  // Not by `constructor`, which a source may have set.
  const prototype = Object.getPrototypeOf(instance) as object;
  const fill =
    fillers().get(prototype) ?? remember(fillers(), prototype, () => planFiller(prototype));
  fill(instance as Data, source);
  return instance;
}
