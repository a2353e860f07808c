import { classRecords, type ClassRecords } from '../front-ends/class-records.ts';
import { DEFAULT_SOURCE } from './symbols.ts';

export type SourceName = string | symbol | undefined;

/** What one `@mapping` declares. */
export interface Property {
  readonly name: string | symbol;
  readonly path: unknown;
  readonly type: unknown;
  readonly default: unknown;
  readonly order: number;
  readonly source: SourceName;
}

export const records: ClassRecords<Property> = classRecords('auto-mapping');

/** Sources are told apart as property keys are. */
export function sourceName(source: PropertyKey | null | undefined): SourceName {
  return source === undefined || typeof source === 'symbol' ? source : String(source);
}

function insertInOrder(properties: Property[], property: Property): void {
  const later = properties.findIndex(({ order }) => property.order < order);
  properties.splice(later < 0 ? properties.length : later, 0, property);
}

/** A redeclared property keeps nothing of the earlier declaration, not even its place. */
function declaredFor(declared: readonly Property[], source: SourceName): Property[] {
  let properties: Property[] = [];
  for (const property of declared) {
    if (property.source !== source) continue;
    properties = properties.filter(({ name }) => name !== property.name);
    insertInOrder(properties, property);
  }
  return properties;
}

/** The properties that a call maps, in their order. */
export function propertiesOf(
  prototype: object,
  source: SourceName,
  usesDefaults: boolean,
): Property[] {
  const declared = records.inherited(prototype) ?? [];
  const properties = declaredFor(declared, source);
  const names = new Set(properties.map(({ name }) => name));
  for (const property of usesDefaults ? declaredFor(declared, DEFAULT_SOURCE) : []) {
    if (!names.has(property.name)) insertInOrder(properties, property);
  }
  return properties;
}
