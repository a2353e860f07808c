import type { Json } from '../../records.ts';
import { flag, number, parsedFlag, parsedNumber, text } from './checks.ts';

class User {
  userId!: number;
  firstName!: string;
  lastName!: string;
  emailAddress!: string;
  ageYears!: number;
  isActive!: boolean;
  creditScore!: number;
  countryCode!: string;
  phoneNumber!: string;
  isVerified!: boolean;
}

export function toUser(source: Json): User {
  const user = new User();
  user.userId = number(source.user_id);
  user.firstName = text(source.first_name);
  user.lastName = text(source.last_name);
  user.emailAddress = text(source.email_address);
  user.ageYears = number(source.age_years);
  user.isActive = flag(source.is_active);
  user.creditScore = number(source.credit_score);
  user.countryCode = text(source.country_code);
  user.phoneNumber = text(source.phone_number);
  user.isVerified = flag(source.is_verified);
  return user;
}

export function toSparseUser(source: Json): User {
  const user = new User();
  let value;
  if ((value = source.user_id) !== undefined) user.userId = number(value);
  if ((value = source.first_name) !== undefined) user.firstName = text(value);
  if ((value = source.last_name) !== undefined) user.lastName = text(value);
  if ((value = source.email_address) !== undefined) user.emailAddress = text(value);
  if ((value = source.age_years) !== undefined) user.ageYears = number(value);
  if ((value = source.is_active) !== undefined) user.isActive = flag(value);
  if ((value = source.credit_score) !== undefined) user.creditScore = number(value);
  if ((value = source.country_code) !== undefined) user.countryCode = text(value);
  if ((value = source.phone_number) !== undefined) user.phoneNumber = text(value);
  if ((value = source.is_verified) !== undefined) user.isVerified = flag(value);
  return user;
}

export function toTextualUser(source: Json): User {
  const user = new User();
  user.userId = parsedNumber(source.user_id);
  user.firstName = text(source.first_name);
  user.lastName = text(source.last_name);
  user.emailAddress = text(source.email_address);
  user.ageYears = parsedNumber(source.age_years);
  user.isActive = parsedFlag(source.is_active);
  user.creditScore = parsedNumber(source.credit_score);
  user.countryCode = text(source.country_code);
  user.phoneNumber = text(source.phone_number);
  user.isVerified = parsedFlag(source.is_verified);
  return user;
}
