import { Optional, ParseArrayPipe as NestPipe } from '@nestjs/common';
import { ValidationPipe } from './validation-pipe.ts';

/** Nest's `ParseArrayPipe`, whose items go through this package's `ValidationPipe`. */
export type ParseArrayPipe = NestPipe;

/** Nest's `ParseArrayPipe`, whose items go through this package's `ValidationPipe`. */
export const ParseArrayPipe: typeof NestPipe = class ParseArrayPipe extends NestPipe {
  static {
    Optional()(this, undefined, 0);
  }

  constructor(options?: ConstructorParameters<typeof NestPipe>[0]) {
    super(options);
    // The settings are copied from the pipe that Nest has made, as its versions derive them differently.
    const validationPipe = Object.assign(new ValidationPipe(options), this.validationPipe);
    Object.assign(this, { validationPipe });
  }
};
