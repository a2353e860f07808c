import { modelOfClass } from '@mapwright/core/describing';
import { remember, untilPlansDrop } from '@mapwright/core/values';
import type { TypeMetadata } from 'class-transformer';
import type { Class } from '../class-transformer/key-rules.ts';
import { asClass } from '../class-transformer/slots.ts';
import { transformedProperties, transformerStorage } from './old-metadata.ts';

function declaredClass({ typeFunction, reflectedType }: TypeMetadata): unknown {
  try {
    return typeFunction ? typeFunction() : reflectedType;
  } catch {
    // It chooses by the input, which is not at hand.
    return undefined;
  }
}

function nestedClasses(target: Class): Class[] {
  return [...transformedProperties(target)]
    .flatMap((property) => transformerStorage(target)!.findTypeMetadata(target, property) ?? [])
    .flatMap((type) => [
      declaredClass(type),
      ...(type.options?.discriminator?.subTypes.map(({ value }) => value) ?? []),
    ])
    .flatMap((type) => asClass(type) ?? []);
}

const answers = untilPlansDrop(() => new WeakMap<Class, boolean>());

/** Whether the `@Type` decorators of an old class lead to a model. */
export function holdsModel(candidate: unknown): boolean {
  const target = asClass(candidate);
  if (!target) return false;
  return remember(answers(), target, () => {
    const reached = new Set(nestedClasses(target));
    for (const each of reached) {
      if (modelOfClass(each)) return true;
      for (const next of nestedClasses(each)) reached.add(next);
    }
    return false;
  });
}
