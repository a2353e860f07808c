// What the other packages build on. None of it is public.
export type { ModelDecorator } from './model.ts';
export { fieldDecorator, type Holder, type MemberContext } from './record-field.ts';
