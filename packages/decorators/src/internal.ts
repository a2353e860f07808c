// What the other packages build on. None of it is public.
export { fillInBaseConstructor } from './mapper-factory/map-in-constructor.ts';
export type {
  Holder,
  MemberContext,
  NameOrContext,
  Noticed,
  NotForMembers,
  TargetFor,
  UnlessHeld,
  WhileUndecided,
} from './decorator-types.ts';
export { refuseDraftDecorators } from './draft-decorators.ts';
export { fieldDecorator, memberOf } from './record-field.ts';
