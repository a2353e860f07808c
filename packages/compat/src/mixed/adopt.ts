import { adoption, adoptWith } from '@mapwright/core/declaring';
import { models } from '../class-validator/beside-models.ts';
import { type Loading, loadTransformer, loadValidator } from '../originals/drop-ins.ts';
import { completeModel } from './complete-model.ts';
import { dtoType } from './dto-type.ts';
import { deriveMappedType } from './mapped-types.ts';
import { modelChecker } from './model-checker.ts';
import { validatorStorage } from './old-metadata.ts';

/** A library that is missing has left no decorators, and one that is unreadable throws where its rules are due. */
function loadIfThere(load: () => unknown): Promise<unknown> | undefined {
  try {
    const loading = load();
    return loading instanceof Promise ? loading.catch(() => undefined) : undefined;
  } catch {
    return undefined;
  }
}

let ready: Loading<true> | undefined;

/**
 * From now on, in the whole process, a model does the work of the decorators of class-validator and
 * class-transformer that it has or inherits, and Nest's mapped types of a model are models.
 */
export function adoptMixedClasses(): Loading<true> {
  if (ready) return ready;
  if (!adoption.adopter) {
    models.checker = modelChecker;
    adoptWith({ derive: deriveMappedType, complete: completeModel, typeOf: dtoType });
  }
  const loading = [loadTransformer, ...(validatorStorage() ? [loadValidator] : [])].flatMap(
    (load) => loadIfThere(load) ?? [],
  );
  ready = loading.length === 0 || Promise.all(loading).then(() => (ready = true as const));
  return ready;
}
