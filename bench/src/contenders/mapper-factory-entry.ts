import {
  ArrayField,
  DateField,
  MapClass,
  MapField,
  type MapInterface,
  ObjectField,
} from 'mapwright/mapper-factory';
import type { Entries } from '../workloads.ts';

@MapClass()
class User {
  declare from: MapInterface<User>['from'];
  @MapField({ src: 'user_id' }) userId!: number;
  @MapField({ src: 'first_name' }) firstName!: string;
  @MapField({ src: 'last_name' }) lastName!: string;
  @MapField({ src: 'email_address' }) emailAddress!: string;
  @MapField({ src: 'age_years' }) ageYears!: number;
  @MapField({ src: 'is_active' }) isActive!: boolean;
  @MapField({ src: 'credit_score' }) creditScore!: number;
  @MapField({ src: 'country_code' }) countryCode!: string;
  @MapField({ src: 'phone_number' }) phoneNumber!: string;
  @MapField({ src: 'is_verified' }) isVerified!: boolean;
}
@MapClass()
class Address {
  @MapField({ src: 'street_name' }) streetName!: string;
  @MapField({ src: 'city_name' }) cityName!: string;
  @MapField({ src: 'zip_code' }) zipCode!: string;
}
@MapClass()
class Customer {
  @MapField({ src: 'customer_id' }) customerId!: number;
  @MapField({ src: 'full_name' }) fullName!: string;
  @MapField({ src: 'email_address' }) emailAddress!: string;
  @ObjectField(Address) address!: Address;
}
@MapClass()
class LineItem {
  @MapField({ src: 'sku_code' }) skuCode!: string;
  @MapField({ src: 'unit_count' }) unitCount!: number;
  @MapField({ src: 'unit_price' }) unitPrice!: number;
}
@MapClass()
class Order {
  declare from: MapInterface<Order>['from'];
  declare toMap: MapInterface<Order>['toMap'];
  @MapField({ src: 'order_id' }) orderId!: number;
  @MapField({ src: 'order_status' }) orderStatus!: string;
  @DateField({ src: 'created_at' }) createdAt!: Date;
  @MapField({
    src: 'total_cents',
    transformer: (cents) => cents / 100,
    reverser: (total) => Math.round(total * 100),
  })
  total!: number;
  @MapField({ src: 'shipping.carrier.code' }) carrier!: string;
  @ObjectField(Customer) customer!: Customer;
  @ArrayField(LineItem, { src: 'line_items' }) lineItems!: LineItem[];
}

const toOrder = (source: object) => new Order().from(source);

export const entries: Entries = {
  mapperFactoryFlat: () => ({ run: (source) => new User().from(source) }),
  mapperFactoryNested: () => ({ run: toOrder }),
  mapperFactoryReverse: () => ({ prepare: toOrder, run: (order: Order) => order.toMap() }),
};
