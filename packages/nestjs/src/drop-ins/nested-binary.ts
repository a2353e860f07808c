import { type Condition, type Declaration, KINDS } from '@mapwright/compat/internal';
import type { Data } from '@mapwright/core/values';
import type { ValidationError } from '@nestjs/common';

type FindBinary = (
  property: string,
  value: unknown,
  message: string,
) => ValidationError | undefined;

function messageOf({ message, each, propertyName }: Declaration): string {
  const template =
    typeof message === 'string'
      ? message
      : `${each ? 'each value in ' : ''}nested property $property must be either object or array`;
  return template.replaceAll('$property', propertyName);
}

/** The errors for bytes in the place of a nested object, whose rules would never run. */
export function nestedBinaryErrors(
  object: Data,
  declarations: readonly Declaration[],
  findBinary: FindBinary,
): ValidationError[] {
  const errors: ValidationError[] = [];
  const seen = new Set<string>();
  for (const declaration of declarations) {
    const { type, propertyName: name } = declaration;
    if (type !== KINDS.nested || seen.has(name)) continue;
    seen.add(name);
    const value = object[name];
    const error = findBinary(name, value, messageOf(declaration));
    const isMet = ({ type, propertyName, constraints }: Declaration): unknown =>
      type !== KINDS.condition ||
      propertyName !== name ||
      (constraints as Condition[])[0]!(object, value);
    if (error && declarations.every(isMet)) errors.push(error);
  }
  return errors;
}
