import type {
  ClassTransformOptions,
  TransformationType,
  TransformFnParams,
  TypeMetadata,
  TypeOptions,
} from 'class-transformer';
import { storageFor } from './storage.ts';
import { TO_CLASS } from './transformation-types.ts';

export type Class = new () => object;

export type Discriminator = NonNullable<TypeOptions['discriminator']> & {
  readonly isKept: boolean;
};

/** Everything that is decided about one key of one class. */
export interface KeyRule {
  /** As the input has it. A Map's keys may be anything. */
  readonly key: string;
  readonly resultKey: string;
  /** The name under which its decorators are found. */
  readonly property: string;
  readonly declaredType: TypeMetadata | undefined;
  readonly discriminator: Discriminator | undefined;
  /** From `design:type`, under `enableImplicitConversion`. */
  readonly implicitType: unknown;
  readonly transforms: readonly ((parameters: TransformFnParams) => unknown)[];
  /** The values that nothing converts or transforms: any primitive, or those of one type. */
  readonly copies: 'primitive' | 'string' | 'number' | 'boolean' | undefined;
  /** Whether the class that results were last made of lets the key be set, and which class that was. */
  settable: 'yes' | 'no' | 'if own';
  settableIn: unknown;
}

interface Restrictions {
  readonly groups?: string[];
  readonly since?: number;
  readonly until?: number;
}

/** Whether a decorator's options allow this call. A limit of 0 is none, and `groups: []` suits only calls without. */
export function appliesTo(
  restrictions: Restrictions | undefined,
  { version, groups }: ClassTransformOptions,
): boolean {
  const { since, until, groups: needed } = restrictions ?? {};
  if (version !== undefined && ((since && !(version >= since)) || (until && !(version < until))))
    return false;
  if (!groups?.length) return !needed?.length;
  return !needed || groups.some((group) => needed.includes(group));
}

function discriminatorOf(declared: TypeMetadata | undefined): Discriminator | undefined {
  const { property, subTypes } = declared?.options?.discriminator ?? {};
  return property && subTypes
    ? { property, subTypes, isKept: !!declared!.options.keepDiscriminatorProperty }
    : undefined;
}

function designTypeOf(target: Class, property: string): unknown {
  const { getMetadata } = Reflect as {
    getMetadata?: (key: string, target: unknown, property: string) => unknown;
  };
  return getMetadata?.('design:type', target.prototype, property);
}

const COPIED = new Map<unknown, KeyRule['copies']>([
  [undefined, 'primitive'],
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
]);

export function ruleFor(
  key: string,
  target: Class | undefined,
  direction: TransformationType,
  options: ClassTransformOptions,
): KeyRule {
  const storage = target && storageFor(target);
  const isFromPlain = direction === TO_CLASS;
  let resultKey = key;
  if (storage && !options.ignoreDecorators) {
    resultKey = isFromPlain
      ? (storage.findExposeMetadataByCustomName(target, key)?.propertyName ?? key)
      : storage.findExposeMetadata(target, key)?.options?.name || key;
  }
  const property = isFromPlain ? resultKey : key;
  const declaredType = storage?.findTypeMetadata(target!, property);
  const transforms = (storage?.findTransformMetadatas(target!, property, direction) ?? [])
    .filter((each) => appliesTo(each.options, options))
    .map(({ transformFn }) => transformFn);
  const infers = target && isFromPlain && options.enableImplicitConversion;
  const implicitType = infers ? designTypeOf(target, property) : undefined;
  return {
    key,
    resultKey,
    property,
    declaredType,
    discriminator: discriminatorOf(declaredType),
    implicitType,
    transforms,
    copies:
      declaredType || transforms.length > 0 || resultKey === '__proto__'
        ? undefined
        : COPIED.get(implicitType),
    settable: 'yes',
    settableIn: null,
  };
}
