// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
import { Transform, Type } from 'class-transformer';
import {
  ArrayMinSize,
  IsArray,
  IsBoolean,
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsNumber,
  IsOptional,
  IsString,
  Max,
  MaxLength,
  Min,
  MinLength,
  ValidateNested,
} from 'class-validator';

class Page {
  @IsOptional() @Type(() => Number) @IsInt() @Min(1) page?: number;
  @IsOptional() @Type(() => Number) @IsInt() @Min(1) @Max(100) limit?: number;
}

export class Search extends Page {
  @IsOptional() @IsString() @MaxLength(100) text?: string;
  @IsOptional() @IsIn(['asc', 'desc']) order?: string;
}

export class SignUp {
  @Transform(({ value }) => value.trim().toLowerCase()) @IsEmail() email!: string;
  @IsString() @MinLength(8) @MaxLength(72) password!: string;
  @IsString() @IsNotEmpty() name!: string;
  @IsOptional() @IsBoolean() newsletter?: boolean;
}

class Line {
  @IsString() @IsNotEmpty() sku!: string;
  @IsInt() @Min(1) quantity!: number;
  @IsNumber() @Min(0) price!: number;
}

export class Purchase {
  @IsInt() @Min(1) customerId!: number;
  @IsOptional() @IsString() note?: string;
  @IsArray() @ArrayMinSize(1) @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

/** The rest of an application's classes, each with an input that it accepts. */
export function otherClasses(count: number): [type: new () => object, input: object][] {
  return Array.from({ length: count }, (_, at) => {
    // oxlint-disable-next-line typescript/no-extraneous-class -- it is decorated below
    class Other {}
    IsString()(Other.prototype, `name${at}`);
    IsInt()(Other.prototype, `count${at}`);
    Type(() => Number)(Other.prototype, `count${at}`);
    return [Other, { [`name${at}`]: 'a', [`count${at}`]: '1' }];
  });
}
