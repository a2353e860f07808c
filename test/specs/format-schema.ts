import { Ajv } from 'ajv';
import { describeFormat } from '../../packages/specs/src/load/load-mapping.ts';

export const isValidSpec = new Ajv({ strictTypes: false }).compile(describeFormat());
