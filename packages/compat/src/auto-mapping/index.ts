// oxlint-disable-next-line import/no-unassigned-import -- as in auto-mapping: without it, compiled classes record no types
import 'reflect-metadata/lite';
import { map, select } from './map.ts';
import { mapping } from './mapping.ts';
import { after, DEFAULT_SOURCE, MAPPED, MAPPING } from './symbols.ts';

export type { Converter, PropertyType } from './options.ts';
export { after, DEFAULT_SOURCE, map, MAPPED, MAPPING, mapping, select };

/** All the exports in one object, which is the only way that an ES module can import auto-mapping in Node. */
const autoMapping: {
  readonly mapping: typeof mapping;
  readonly map: typeof map;
  readonly select: typeof select;
  readonly DEFAULT_SOURCE: typeof DEFAULT_SOURCE;
  readonly MAPPED: typeof MAPPED;
  readonly MAPPING: typeof MAPPING;
  readonly after: typeof MAPPED;
} = { mapping, map, select, DEFAULT_SOURCE, MAPPED, MAPPING, after };

export default autoMapping;
