// What the other packages build on. None of it is public.
export { unknownName } from './unknown-name.ts';
