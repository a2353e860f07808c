import * as entry from 'mapwright/auto-mapping';
import { entriesWith } from './auto-mapping-classes.ts';

export const entries = entriesWith(entry);
