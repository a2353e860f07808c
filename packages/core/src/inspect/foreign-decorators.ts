import type { ModelDefinition } from '../contracts/model.ts';
import { prototypeChain } from '../model/class-models.ts';
import { lineageOf } from '../model/relatives.ts';
import { foreignTypeOf } from '../types/foreign.ts';
import { isMap } from '../values/built-ins.ts';
import { type Data, isObject } from '../values/records.ts';

// Neither library is a dependency, so their metadata is read where they have left it.

interface Host {
  classValidatorMetadataStorage?: { validationMetadatas?: unknown };
  process?: {
    execPath: string;
    getBuiltinModule?(name: 'module'): {
      createRequire(from: string): { cache: Record<string, { exports?: Data } | undefined> };
    };
  };
}

const host = globalThis as Host;

function validatedProperties(target: unknown): string[] {
  const byClass = host.classValidatorMetadataStorage?.validationMetadatas;
  const entries = isMap(byClass)
    ? (byClass.get(target) as { propertyName: string }[] | undefined)
    : undefined;
  return entries?.map(({ propertyName }) => propertyName) ?? [];
}

/** class-transformer keeps its metadata in a module, which Node lists once it is loaded. */
export function transformerStorages(): Data[] {
  const loaded =
    host.process?.getBuiltinModule?.('module').createRequire(host.process.execPath).cache ?? {};
  return Object.keys(loaded)
    .filter((file) => /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/.test(file))
    .map((file) => loaded[file]?.exports?.defaultMetadataStorage)
    .filter(isObject);
}

/** A decorator on the class itself is under no property. */
function transformedProperties(target: unknown): (string | undefined)[] {
  return transformerStorages()
    .flatMap((storage) => Object.values(storage).filter(isMap))
    .map((byClass) => byClass.get(target))
    .flatMap((byProperty) => (isMap(byProperty) ? ([...byProperty.keys()] as string[]) : []));
}

/** A message for each place in a model that has a decorator of class-validator or class-transformer. */
export function foreignDecorators(model: ModelDefinition): string[] {
  const { name } = model;
  const targets = lineageOf(model).flatMap(({ target }) => target ?? []);
  const prototypes = new Set(
    targets.flatMap((target) => prototypeChain(target.prototype as object)),
  );
  const classes = [...prototypes].map(({ constructor }) => constructor);
  const transformed = classes.flatMap(transformedProperties);
  // In a bundle only the drop-in can tell, and it names no property.
  if (transformed.length === 0 && targets.some(foreignTypeOf)) transformed.push(undefined);
  const about =
    (library: string, cure: string) =>
    (property: string | undefined): string =>
      `${property ? `${name}.${property}` : name}: has a decorator of ${library}, which map runs only in a program that uses mapwright/nestjs; ${cure}`;
  return [
    ...classes
      .flatMap(validatedProperties)
      .map(about('class-validator', 'use a type, required, or a rule of mapwright/validators')),
    ...transformed.map(about('class-transformer', 'say it in @MapField')),
  ];
}
