export {
  ArrayContains,
  ArrayMaxSize,
  ArrayMinSize,
  ArrayNotContains,
  ArrayNotEmpty,
  ArrayUnique,
} from './arrays.ts';
export { IsLatitude, IsLongitude } from './coordinates.ts';
export type { RuleDecorator, RuleOptions } from './create-rule.ts';
export { MaxDate, MinDate } from './dates.ts';
export { defineRule } from './define-rule.ts';
export { Equals, IsEmpty, IsIn, IsNotEmpty, IsNotIn, NotEquals } from './equality.ts';
export * from './format-table/characters.ts';
export * from './format-table/countries.ts';
export * from './format-table/encodings.ts';
export * from './format-table/identifiers.ts';
export * from './format-table/network.ts';
export * from './format-table/quantities.ts';
export * from './format-table/times.ts';
export { IsCreditCard, IsEmail, IsIBAN, IsIP, IsUrl, IsUUID } from './formats.ts';
export { IsDivisibleBy, IsInt, IsNegative, IsPositive, Max, Min } from './numbers.ts';
export { IsNotEmptyObject } from './objects.ts';
export { Validate } from './standard-schema.ts';
export { Length, Matches, MaxLength, MinLength } from './strings.ts';
export { Contains, IsByteLength, NotContains } from './text-content.ts';
