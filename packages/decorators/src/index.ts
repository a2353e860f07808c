export { mapping } from './auto-mapping.ts';
export type { FieldDecorator } from './decorator-types.ts';
export { MapField, type Ref } from './map-field.ts';
export { copy, objToModel, toModel } from './mapper-factory/functions.ts';
export { MapClass } from './mapper-factory/map-class.ts';
export { MapperFactory } from './mapper-factory/mapper-factory.ts';
export type { MapInterface } from './mapper-factory/methods.ts';
export { Model } from './model.ts';
export {
  Column,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  type RelationField,
  type RelationOptions,
  remap,
} from './relations.ts';
