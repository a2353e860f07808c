import { codeOf, keyOf, literal, pathTo } from '../source-text.ts';
import type { TypeNode, Value } from './declarations.ts';

/** Takes note of a name that the module must import or declare, and gives it back. */
export type Need = (name: string) => string;

const STATIC_SCALARS = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Date: 'Date',
  calendarDate: 'Date',
  Uint8Array: 'Uint8Array',
};

const OPEN_TYPES = {
  value: ['jsonValue', 'unknown'],
  nothing: ['jsonValue', 'unknown'],
  object: ['jsonObject', 'Record<string, unknown>'],
  array: ['jsonArray', 'unknown[]'],
} as const;

/** The members of the union that the type is to the compiler. */
export function staticMembers(type: TypeNode, isNullable = false): string[] {
  const members = new Set([...membersOf(type), ...(isNullable ? ['null'] : [])]);
  return members.has('unknown') ? ['unknown'] : [...members];
}

function staticItem({ type, isNullable }: Value): string {
  return staticMembers(type, isNullable).join(' | ');
}

function membersOf(type: TypeNode): string[] {
  switch (type.kind) {
    case 'scalar':
      return [STATIC_SCALARS[type.name]];
    case 'enum':
      return type.values.map(codeOf);
    case 'open':
      return [OPEN_TYPES[type.of][1]];
    case 'list': {
      const [{ type: item, isNullable }] = type.parts as [Value];
      const members = staticMembers(item, isNullable);
      return [members.length > 1 ? `(${members.join(' | ')})[]` : `${members[0]}[]`];
    }
    case 'record':
      return [`Record<string, ${staticItem(type.parts[0]!)}>`];
    case 'tuple':
      return [`[${type.parts.map(staticItem).join(', ')}]`];
    case 'anyOf':
      return type.parts.flatMap((part) => membersOf(part.type));
    case 'oneOf':
      return [...type.members.values(), ...(type.fallback ? [type.fallback] : [])].map(
        ({ name }) => name,
      );
    case 'class':
    case 'alias':
      return [type.name];
  }
}

/** The type as an expression. */
export function declaredType(type: TypeNode, need: Need): string {
  const inner = (parts: readonly Value[]): string[] =>
    parts.map((part) => declaredType(part.type, need));
  switch (type.kind) {
    case 'scalar':
      return type.name === 'calendarDate' ? need(type.name) : type.name;
    case 'enum':
      return `${need('enumOf')}(${codeOf(type.values)})`;
    case 'open':
      return need(OPEN_TYPES[type.of][0]);
    case 'list':
      return `[${inner(type.parts)[0]}]`;
    case 'record':
    case 'tuple':
      return `${need(`${type.kind}Of`)}(${inner(type.parts).join(', ')})`;
    case 'anyOf': {
      const members = [...new Set(inner(type.parts))];
      return members.length > 1 ? `${need('anyOf')}(${members.join(', ')})` : members[0]!;
    }
    case 'oneOf': {
      const members = [...type.members].map(([tag, { name }]) => `${keyOf(tag)}: ${name}`);
      const fallback = type.fallback ? `, { fallback: ${type.fallback.name} }` : '';
      return `${need('oneOf')}(${literal(pathTo(type.tagKey))}, { ${members.join(', ')} }${fallback})`;
    }
    case 'class':
    case 'alias':
      return type.name;
  }
}
