import * as dropIn from 'mapwright/class-transformer';
import { entriesWith } from './class-transformer.ts';

export const entries = entriesWith(dropIn);
