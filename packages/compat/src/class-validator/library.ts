import type * as original from 'class-validator';
import { type Constraint, KINDS, type Storage } from './metadata.ts';

export type Original = Pick<
  typeof original,
  | 'getMetadataStorage'
  | 'registerDecorator'
  | 'ValidateNested'
  | 'ValidationError'
  | 'ValidationTypes'
  | 'Validator'
>;

/** The installed class-validator, and where its versions differ. */
export interface Library {
  readonly storage: () => Storage;
  readonly ValidationError: typeof original.ValidationError;
  /** Whether `registerDecorator` made this class around a function, so that no container can know it. */
  readonly isWrapper: (constraint: Constraint) => boolean;
  /** Since 0.14.1, `$value` stands for numbers and booleans too. */
  readonly quotesNumbers: boolean;
  /** Since 0.14.2, a call without options refuses an object without rules. */
  readonly alwaysForbidsUnknown: boolean;
}

const KNOWN_OPTIONS = ['message', 'groups', 'always', 'each', 'context', 'validateIf'];

export function unreadable(cause: string): Error {
  return new Error(
    `Mapwright cannot read class-validator's metadata: ${cause}. It needs one copy of class-validator 0.14 or 0.15.`,
  );
}

export function isKnownKind(kind: unknown): boolean {
  return (Object.values(KINDS) as unknown[]).includes(kind);
}

/** All copies share the storage of the one that loaded first. */
function requireTables(storage: Storage): void {
  if (!storage.validationMetadatas?.get || !storage.constraintMetadatas?.get)
    throw unreadable('another version of it has set up the storage');
}

export function requireNoSchema({ validationMetadatas }: Storage): void {
  for (const key of validationMetadatas.keys()) {
    if (typeof key === 'string')
      throw new Error(
        `class-validator 0.14 and 0.15 can validate nothing once a schema is registered, as "${key}" is. Declare its rules on a class.`,
      );
  }
}

function sourceOf({ target }: Constraint): string {
  const { validate, defaultMessage } = target.prototype as Record<string, unknown>;
  return [target, validate, defaultMessage].map(String).join();
}

/** Tries the library out, since a bundle has no version number to read. */
export function inspectLibrary(given: Original): Library {
  const storage = given.getMetadataStorage as unknown as () => Storage;
  if (typeof storage !== 'function')
    throw unreadable(
      'this version is too old, or an alias has given its name to the drop-in, where mapwright/register would do',
    );
  requireTables(storage());
  requireNoSchema(storage());

  class Probe {
    value = 1;
  }
  const optionsRead: unknown[] = [];
  const options = new Proxy({}, { get: (_options, name) => void optionsRead.push(name) });
  const validator = { validate: () => true };
  given.registerDecorator({ target: Probe, propertyName: 'value', options, validator });
  const wrapperClass = storage().validationMetadatas.get(Probe)?.[0]?.constraintCls;
  const wrapper = storage().constraintMetadatas.get(wrapperClass)?.[0];
  storage().validationMetadatas.delete(Probe);
  storage().constraintMetadatas.delete(wrapperClass);

  if (!wrapper) throw unreadable('its decorators write elsewhere');
  const novelty: unknown =
    optionsRead.find((name) => !KNOWN_OPTIONS.includes(name as string)) ??
    Object.values(given.ValidationTypes).find(
      (kind) => typeof kind === 'string' && !isKnownKind(kind),
    );
  if (novelty) throw unreadable(`this version has "${novelty as string}"`);

  const check = (): original.ValidationError[] => new given.Validator().validateSync(new Probe());
  const alwaysForbidsUnknown = check().length > 0;
  given.ValidateNested({ message: '$value' })(Probe.prototype, 'value');
  const quotesNumbers = check()[0]?.constraints?.[KINDS.nested] === '1';
  storage().validationMetadatas.delete(Probe);

  const wrapperSource = sourceOf(wrapper);
  return {
    storage,
    ValidationError: given.ValidationError,
    isWrapper: (constraint) => sourceOf(constraint) === wrapperSource,
    quotesNumbers,
    alwaysForbidsUnknown,
  };
}
