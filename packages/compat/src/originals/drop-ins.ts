import type * as classTransformer from 'class-transformer';
import { classToPlain, plainToInstance } from '../class-transformer/class-transformer.ts';
import { install } from '../class-transformer/install.ts';
import { type ExcludeDecorator, findStorage, hasStorage } from '../class-transformer/storage.ts';
import { Engine } from '../class-validator/engine.ts';
import type { Original } from '../class-validator/library.ts';
import { load } from './load-by-import.ts';
import { STORAGES } from './module-name.ts';

/** A promise only while an ES module is loading. */
export type Loading<Value> = Value | Promise<Value>;

export type Transformer = Pick<typeof classTransformer, 'classToPlain' | 'plainToInstance'>;

export function whenLoaded<Value, Result>(
  value: Loading<Value>,
  use: (value: Value) => Loading<Result>,
): Loading<Result> {
  return value instanceof Promise ? value.then(use) : use(value);
}

function required(loaded: unknown): unknown {
  if (loaded instanceof Error) throw loaded;
  return loaded;
}

/** Tries one build after the other, since Node can load only the first. */
function installFrom(exclude: ExcludeDecorator, tried = 0, found: unknown[] = []): Loading<void> {
  const next = STORAGES[tried];
  if (!next || findStorage(exclude, found)) return install(exclude, found);
  return whenLoaded(load(next), (loaded: unknown) => {
    const { defaultMetadataStorage } = loaded as { defaultMetadataStorage?: unknown };
    return installFrom(exclude, tried + 1, defaultMetadataStorage ? [defaultMetadataStorage] : []);
  });
}

const TRANSFORMER: Transformer = { classToPlain, plainToInstance };

export function isDropIn(transformer: Transformer): boolean {
  return transformer.plainToInstance === plainToInstance;
}

/** The drop-in for class-transformer, for code that must load where that is not installed. */
export function loadTransformer(): Loading<Transformer> {
  if (hasStorage()) return TRANSFORMER;
  const installed = whenLoaded(load('class-transformer'), (loaded: unknown) =>
    installFrom((required(loaded) as typeof classTransformer).Exclude),
  );
  return whenLoaded(installed, () => TRANSFORMER);
}

let engine: Loading<Engine> | undefined;

/** The same for class-validator. */
export function loadValidator(): Loading<Engine> {
  return (engine ??= whenLoaded(
    load('class-validator'),
    (loaded: unknown) => (engine = new Engine(required(loaded) as Original)),
  ));
}
