// Families of classes that are too many to write out. Both sides get them from the same source text.
import { type Json, parsed } from './records.ts';

export interface Family {
  /** For each class: its own properties, and whether it extends the one before. */
  readonly classes: readonly (readonly string[])[];
  readonly isChain: boolean;
}

const propertiesOf = (classCount: number, fieldCount: number) =>
  Array.from({ length: classCount }, (_, at) =>
    Array.from({ length: fieldCount }, (_, field) => `c${at}f${field}`),
  );

export const MANY_CLASSES: Family = { classes: propertiesOf(50, 10), isChain: false };
export const HIERARCHY: Family = { classes: propertiesOf(8, 3), isChain: true };

export const columnOf = (property: string): string => `${property}_in`;

export function allProperties({ classes, isChain }: Family, at: number): string[] {
  return classes.slice(isChain ? 0 : at, at + 1).flat();
}

export function evaluate(parameters: Record<string, unknown>, body: string): Json {
  // oxlint-disable-next-line typescript/no-implied-eval, no-new-func -- the text is made in this folder
  return new Function(...Object.keys(parameters), body)(...Object.values(parameters));
}

export function classesOf({ classes, isChain }: Family): Json[] {
  const declarations = classes.map(
    (properties, at) =>
      `class C${at} ${isChain && at > 0 ? `extends C${at - 1}` : ''} { ${properties.join('; ')}; }`,
  );
  return evaluate(
    {},
    `${declarations.join('\n')} return [${classes.map((_, at) => `C${at}`).join()}];`,
  );
}

function recordsOf(family: Family): Json[] {
  return parsed((index) => {
    const kind = index % family.classes.length;
    return {
      kind,
      data: Object.fromEntries(
        allProperties(family, kind).map((property) => [columnOf(property), index]),
      ),
    };
  });
}

export const manyClassRecords = (): Json[] => recordsOf(MANY_CLASSES);
export const hierarchyRecords = (): Json[] => recordsOf(HIERARCHY);
