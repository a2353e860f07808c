import { type DeclaredOptions, LEFT_OUT } from '@mapwright/core/declaring';
import type { Field } from '@mapwright/core/describing';
import { prototypeChain } from '@mapwright/core/values';
import type { TransformationType } from 'class-transformer';
import type { Class } from '../class-transformer/key-rules.ts';
import { TO_CLASS, TO_PLAIN } from '../class-transformer/transformation-types.ts';
import { transformerStorage } from './old-metadata.ts';

export interface Property {
  readonly target: Class;
  readonly name: string;
  /** Set if the model has it without the old decorators. */
  readonly field: Field | undefined;
  /** The class itself has declared that field, which counts as `@Expose`. */
  readonly isOwnField: boolean;
}

/** A method, or a getter that nothing sets. */
export function isComputed({ target, name }: Pick<Property, 'target' | 'name'>): boolean {
  const holder = prototypeChain(target.prototype as object).find((each) =>
    Object.hasOwn(each, name),
  );
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, name);
  return (
    !!descriptor &&
    (typeof descriptor.value === 'function' || (!!descriptor.get && !descriptor.set))
  );
}

function isOpen(property: Property, direction: TransformationType): boolean {
  const { target, name, field, isOwnField } = property;
  const storage = transformerStorage(target);
  if (storage?.getExcludedProperties(target, direction).includes(name))
    // On an entity `@Exclude()` is about responses, so a field that is only for input stays so.
    return direction === TO_CLASS && field?.options.only === 'in';
  if (!field && isComputed(property) && direction === TO_CLASS) return false;
  const needsExpose =
    storage?.getStrategy(target) === 'excludeAll' || (!field && isComputed(property));
  return (
    !needsExpose || isOwnField || !!storage?.getExposedProperties(target, direction).includes(name)
  );
}

/** What `@Exclude` and `@Expose` withhold, as far as the field does not say so itself. */
export function restrictionsOf(property: Property): DeclaredOptions {
  const { target, name, field } = property;
  const isRead = isOpen(property, TO_CLASS) && field?.only !== 'out';
  const isWritten = isOpen(property, TO_PLAIN) && field?.only !== 'in';
  if (!isRead && !isWritten) return { groups: LEFT_OUT };
  const exposed = transformerStorage(target)?.findExposeMetadata(target, name)?.options ?? {};
  const own = field?.options ?? {};
  return {
    ...(isRead !== isWritten && !field?.only && { only: isRead ? 'in' : 'out' }),
    ...(!own.groups && !!exposed.groups?.length && { groups: exposed.groups }),
    ...(own.since === undefined && !!exposed.since && { since: exposed.since }),
    ...(own.until === undefined && !!exposed.until && { until: exposed.until }),
  };
}
