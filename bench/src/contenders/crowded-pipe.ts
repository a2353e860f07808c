import { ValidationPipe } from 'mapwright/nestjs';
import { entriesWith } from '../requests/pipe-entries.ts';

export const entries = await entriesWith(ValidationPipe, 10_000);
