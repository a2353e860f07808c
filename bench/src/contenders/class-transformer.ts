// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
import * as original from 'class-transformer';
import { Expose, Transform, Type } from 'class-transformer';
import {
  ArrayMinSize,
  IsInt,
  IsPositive,
  Matches,
  MaxLength,
  Min,
  MinLength,
  ValidateNested,
  validateSync,
} from 'class-validator';
import type { Entries } from '../workloads.ts';
import { ZIP_CODE } from './patterns.ts';

interface Library {
  plainToInstance: <T>(type: new () => T, source: object) => T;
  instanceToPlain: (instance: object) => unknown;
}

const [IN, OUT] = [{ toClassOnly: true }, { toPlainOnly: true }];

class User {
  @Expose({ name: 'user_id' }) userId!: number;
  @Expose({ name: 'first_name' }) firstName!: string;
  @Expose({ name: 'last_name' }) lastName!: string;
  @Expose({ name: 'email_address' }) emailAddress!: string;
  @Expose({ name: 'age_years' }) ageYears!: number;
  @Expose({ name: 'is_active' }) isActive!: boolean;
  @Expose({ name: 'credit_score' }) creditScore!: number;
  @Expose({ name: 'country_code' }) countryCode!: string;
  @Expose({ name: 'phone_number' }) phoneNumber!: string;
  @Expose({ name: 'is_verified' }) isVerified!: boolean;
}
class Address {
  @Expose({ name: 'street_name' }) streetName!: string;
  @Expose({ name: 'city_name' }) cityName!: string;
  @Expose({ name: 'zip_code' }) @Matches(ZIP_CODE) zipCode!: string;
}
class Customer {
  @Expose({ name: 'customer_id' }) customerId!: number;
  @Expose({ name: 'full_name' }) @MinLength(2) @MaxLength(100) fullName!: string;
  @Expose({ name: 'email_address' }) emailAddress!: string;
  @Expose() @Type(() => Address) @ValidateNested() address!: Address;
}
class LineItem {
  @Expose({ name: 'sku_code' }) skuCode!: string;
  @Expose({ name: 'unit_count' }) @IsInt() @Min(1) unitCount!: number;
  @Expose({ name: 'unit_price' }) @IsPositive() unitPrice!: number;
}
class Order {
  @Expose({ name: 'order_id' }) @IsInt() @Min(1) orderId!: number;
  @Expose({ name: 'order_status' }) orderStatus!: string;
  @Expose({ name: 'created_at' })
  @Transform(({ value }) => new Date(value), IN)
  @Transform(({ value }) => value.toISOString(), OUT)
  createdAt!: Date;
  @Expose({ name: 'total_cents' })
  @Transform(({ value }) => value / 100, IN)
  @Transform(({ value }) => Math.round(value * 100), OUT)
  @Min(0)
  total!: number;
  @Expose({ name: 'shipping' })
  @Transform(({ obj }) => obj.shipping.carrier.code, IN)
  @Transform(({ value }) => ({ carrier: { code: value } }), OUT)
  carrier!: string;
  @Expose() @Type(() => Customer) @ValidateNested() customer!: Customer;
  @Expose({ name: 'line_items' })
  @Type(() => LineItem)
  @ValidateNested({ each: true })
  @ArrayMinSize(1)
  lineItems!: LineItem[];
}

/** The same classes serve the original and the drop-in. */
export function entriesWith({ plainToInstance, instanceToPlain }: Library): Entries {
  const toOrder = (source: object) => plainToInstance(Order, source);
  const flat = () => ({ run: (source: object) => plainToInstance(User, source) });
  const nested = () => ({ run: toOrder });
  const reverse = () => ({ prepare: toOrder, run: (order: Order) => instanceToPlain(order) });
  function toValidOrder(source: object) {
    const order = toOrder(source);
    if (validateSync(order).length > 0) throw new TypeError('expected a valid order');
    return order;
  }
  return {
    flat,
    nested,
    reverse,
    rules: () => ({ run: toValidOrder }),
    wholeWay: () => ({ run: (json) => JSON.stringify(instanceToPlain(toOrder(JSON.parse(json)))) }),
    dropInFlat: flat,
    dropInNested: nested,
    dropInReverse: reverse,
  };
}

export const entries = entriesWith(original);
