// The decorators are the real ones, so the error class must be that of the copy which the app resolves.
import { IsInt, Min, ValidateNested, ValidationError } from 'class-validator';
import { IsEmail, validate } from 'mapwright/class-validator';

class Seat {
  @IsInt() @Min(1) row = 0;
}

class Booking {
  @IsEmail() contact = 'ops@example.com';
  @ValidateNested() seats = [new Seat()];
  note = 'undeclared';
}

export async function observeClassValidator(): Promise<object> {
  const booking = new Booking();
  const [error, ...others] = await validate(booking, { whitelist: true });
  return {
    isOnlyError: error instanceof ValidationError && others.length === 0,
    constraints: error!.children![0]!.children![0]!.constraints,
    keys: Object.keys(booking),
  };
}
