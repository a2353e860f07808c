export { type DeclaredOptions, declaredOptions } from './declared-options.ts';
