export { adoptMixedClasses } from '@mapwright/compat/internal';
export { type DeclaredOptions, declaredOptions } from './declared-options.ts';
