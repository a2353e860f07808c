import { configure } from 'mapwright';
import { ValidationPipe } from 'mapwright/nestjs';
import { entriesWith } from '../requests/pipe-entries.ts';

configure({ codegen: false });
export const entries = await entriesWith(ValidationPipe);
