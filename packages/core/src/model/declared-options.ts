import { FIELD } from '../contracts/field-options.ts';
import type { DeclaredOptions, FieldDeclaration } from '../contracts/model.ts';
import { definitionOfType } from '../contracts/type-definition.ts';
import { isPlainObject } from '../values/records.ts';

type WholeField = (property: string) => DeclaredOptions;

/** An enum or another library's schema was meant as a type, and its keys are no misspelled options. */
function isMeantAsType(given: object): boolean {
  const keys = Object.keys(given);
  return '~standard' in given || (keys.length > 0 && keys.every((key) => /^[A-Z\d]/.test(key)));
}

function isOptions(given: unknown): given is object {
  return isPlainObject(given) && !definitionOfType(given) && !isMeantAsType(given);
}

function wholeField(given: unknown): WholeField | undefined {
  return (given as { [FIELD]?: WholeField } | undefined)?.[FIELD];
}

/** Reads `options | type`. */
export function toFieldOptions(given: unknown): DeclaredOptions {
  return isOptions(given) ? { ...given } : { type: given };
}

/** Reads an entry of `fields`. `[T]` is a type, but a list of options declares the field for several sources. */
export function declarationsIn(property: string, given: unknown): FieldDeclaration[] {
  const isList =
    Array.isArray(given) &&
    given.length > 0 &&
    given.every((each) => isOptions(each) || wholeField(each));
  return (isList ? (given as unknown[]) : [given]).map((each) => ({
    property,
    options: wholeField(each)?.(property) ?? toFieldOptions(each),
  }));
}
