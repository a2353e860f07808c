// class-transformer's enum. Only the entries import that package, so that `mapwright/nestjs` loads without it.
// oxlint-disable typescript/no-unsafe-enum-assignment -- the compiler checks each number
import type { TransformationType } from 'class-transformer';

export const TO_CLASS: TransformationType.PLAIN_TO_CLASS = 0;
export const TO_PLAIN: TransformationType.CLASS_TO_PLAIN = 1;
export const TO_COPY: TransformationType.CLASS_TO_CLASS = 2;
