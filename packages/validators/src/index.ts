export { ArrayMaxSize, ArrayMinSize, ArrayUnique } from './arrays.ts';
export type { RuleDecorator, RuleOptions } from './create-rule.ts';
export { MaxDate, MinDate } from './dates.ts';
export { defineRule } from './define-rule.ts';
export { Equals, IsIn, IsNotEmpty, IsNotIn } from './equality.ts';
export { IsCreditCard, IsEmail, IsIBAN, IsIP, IsUrl, IsUUID } from './formats.ts';
export { IsDivisibleBy, IsInt, IsNegative, IsPositive, Max, Min } from './numbers.ts';
export { Validate } from './standard-schema.ts';
export { Length, Matches, MaxLength, MinLength } from './strings.ts';
