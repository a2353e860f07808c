// What the other packages build on. None of it is public.
export { fillInBaseConstructor } from './mapper-factory/map-in-constructor.ts';
export type { ModelDecorator } from './model.ts';
export type {
  Holder,
  TargetFor,
  UnlessHeld,
  MemberContext,
  Noticed,
  NotForMembers,
  Member,
  WhileUndecided,
} from './decorator-types.ts';
export { fieldDecorator, memberOf } from './record-field.ts';
