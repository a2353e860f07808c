import { declare, type FieldDeclaration, type PrivateAccess } from '@mapwright/core/declaring';
import { sharedBetweenCopies } from '@mapwright/core/values';
import type { FieldDecorator } from './decorator-types.ts';
import { refuseDraftDecorators } from './draft-decorators.ts';

/**
 * Without `Symbol.metadata`, compiled standard decorators get no `context.metadata`. The result is
 * used below, so that a bundler which keeps a decorator keeps this too.
 */
const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??=
  Symbol.for('Symbol.metadata'));

interface Member {
  /** Where the declaration is recorded: a prototype, or a class's metadata. */
  readonly owner: object;
  readonly name: string | symbol;
  readonly isStatic: boolean;
  readonly isMethod: boolean;
  readonly isData: boolean;
  /** Standard decorators reach accessors before fields, wherever they stand. */
  readonly isDecoratedEarly?: boolean;
  readonly access?: PrivateAccess | undefined;
}

export function memberOf(
  target: unknown,
  context: unknown,
  descriptor?: PropertyDescriptor,
): Member {
  if (typeof context === 'string' || typeof context === 'symbol') {
    const isStatic = typeof target === 'function';
    const owner = (isStatic ? target.prototype : target) as object;
    const isMethod = typeof descriptor?.value === 'function';
    return { owner, name: context, isStatic, isMethod, isData: !descriptor?.set };
  }
  refuseDraftDecorators(target, context);
  const member = context as ClassMemberDecoratorContext | undefined;
  if (!member || (member.kind as string) === 'class')
    throw new TypeError('This decorator belongs on a property.');
  if (!member.metadata) {
    throw new TypeError(
      `Decorators need ${METADATA.description}, which TypeScript passes from version 5.2 on, and Babel with version "2023-11".`,
    );
  }
  return {
    owner: member.metadata,
    name: member.name,
    isStatic: member.static,
    isMethod: member.kind === 'method',
    isData: member.kind === 'field',
    isDecoratedEarly: member.kind !== 'field',
    access: member.private ? member.access : undefined,
  };
}

/** Decorator expressions are evaluated in source order, which is how early members find their place. */
const positions = sharedBetweenCopies('decoratorPositions', {
  next: 0,
  ofEarly: new WeakMap<FieldDeclaration, number>(),
});

function insert(
  fields: FieldDeclaration[],
  declaration: FieldDeclaration,
  member: Member,
  position: number,
): void {
  if (member.isDecoratedEarly) positions.ofEarly.set(declaration, position);
  let at = fields.length;
  if (!member.isDecoratedEarly) {
    while (at > 0 && (positions.ofEarly.get(fields[at - 1]!) ?? -1) > position) at--;
  }
  // Stacked decorators are applied from the bottom up, and read from the top down.
  while (fields[at - 1]?.property === declaration.property) at--;
  fields.splice(at, 0, declaration);
}

export type FieldRecord = Omit<FieldDeclaration, 'property' | 'access' | 'isData'>;

/** A decorator that records a field and does nothing else. */
export function fieldDecorator(recordFor: (property: string) => FieldRecord): FieldDecorator {
  const position = positions.next++;
  return (target: unknown, context: unknown, descriptor?: PropertyDescriptor): void => {
    const member = memberOf(target, context, descriptor);
    const { fields, mistakes } = declare(member.owner);
    const { name, access, isData } = member;
    if (typeof name === 'symbol' || member.isStatic || member.isMethod) {
      mistakes.push(`${String(name)}: only named instance properties and accessors can be mapped`);
    } else {
      insert(fields, { ...recordFor(name), property: name, access, isData }, member, position);
    }
  };
}
