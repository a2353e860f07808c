// What the other packages build on. None of it is public.
export { fillInBaseConstructor } from './mapper-factory/map-in-constructor.ts';
export type { ModelDecorator } from './model.ts';
export { fieldDecorator, type Holder, type MemberContext, memberOf } from './record-field.ts';
