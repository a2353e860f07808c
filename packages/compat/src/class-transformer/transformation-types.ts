// class-transformer's enum. Only the entries import that package, so that `mapwright/nestjs` loads without it.
import type { TransformationType } from 'class-transformer';

export const TO_CLASS = 0 as TransformationType.PLAIN_TO_CLASS;
export const TO_PLAIN = 1 as TransformationType.CLASS_TO_PLAIN;
export const TO_COPY = 2 as TransformationType.CLASS_TO_CLASS;
