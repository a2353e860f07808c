// What the other packages build on. None of it is public.
export type { ModelDecorator } from './model.ts';
export { fieldDecorator } from './record-field.ts';
export type { Holder, MemberContext } from './record-field.ts';
