import { randomBytes, scryptSync } from 'node:crypto';
import { InvalidValue, MapField, Model } from 'mapwright';
import { IsEmail, Length } from 'mapwright/validators';

function hashPassword(password: string): string {
  // Rules see the final value, which is the hash, so the length is checked here.
  if (password.length < 12)
    throw new InvalidValue('must have at least 12 characters', { code: 'weak_password' });
  const salt = randomBytes(16);
  return `${salt.toString('hex')}:${scryptSync(password, salt, 32).toString('hex')}`;
}

@Model({ naming: 'snake_case', unknownKeys: 'reject' })
export class Preferences {
  @MapField({ type: Boolean, nullable: false }) weeklyDigest = true;
  @MapField({ type: String, nullable: false }) timeZone = 'UTC';
}

@Model({ naming: 'snake_case', unknownKeys: 'reject' })
export class Account {
  @MapField({ type: Number, only: 'out', required: true }) id!: number;
  @MapField({ type: String, required: true }) @IsEmail() email!: string;
  @MapField(String) @Length(2, 40) displayName?: string | null;
  @MapField({ type: Preferences, nullable: false }) preferences = new Preferences();

  @MapField({
    src: 'password',
    type: String,
    required: true,
    only: 'in',
    transformer: hashPassword,
  })
  passwordHash!: string;

  // Everyone sees it. Only a call with `groups: ['admin']` can set it.
  @MapField({ type: String, groups: { in: ['admin'] } }) plan = 'free';
}
