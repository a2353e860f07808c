// What the other packages build on. None of it is public.
export { tableInput } from './inputs/read-input.ts';
