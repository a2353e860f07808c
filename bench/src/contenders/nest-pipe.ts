import { ValidationPipe } from '@nestjs/common';
import { entriesWith } from '../requests/pipe-entries.ts';

export const entries = await entriesWith(ValidationPipe);
