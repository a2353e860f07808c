export { MapClass, MapperFactory } from './map-class.ts';
export { ArrayField, type ClassType, DateField, MapField, ObjectField } from './map-field.ts';
export type { MapInterface } from './methods.ts';
