import type * as autoMapping from 'mapwright/auto-mapping';
import type { Entries } from '../workloads.ts';

/** The same declarations serve the original and our entry. Types come from `emitDecoratorMetadata`. */
export function entriesWith({
  map,
  mapping,
}: Pick<typeof autoMapping, 'map' | 'mapping'>): Entries {
  class User {
    @mapping({ path: 'user_id' }) userId!: number;
    @mapping({ path: 'first_name' }) firstName!: string;
    @mapping({ path: 'last_name' }) lastName!: string;
    @mapping({ path: 'email_address' }) emailAddress!: string;
    @mapping({ path: 'age_years' }) ageYears!: number;
    @mapping({ path: 'is_active' }) isActive!: boolean;
    @mapping({ path: 'credit_score' }) creditScore!: number;
    @mapping({ path: 'country_code' }) countryCode!: string;
    @mapping({ path: 'phone_number' }) phoneNumber!: string;
    @mapping({ path: 'is_verified' }) isVerified!: boolean;
  }
  class Address {
    @mapping({ path: 'street_name' }) streetName!: string;
    @mapping({ path: 'city_name' }) cityName!: string;
    @mapping({ path: 'zip_code' }) zipCode!: string;
  }
  class Customer {
    @mapping({ path: 'customer_id' }) customerId!: number;
    @mapping({ path: 'full_name' }) fullName!: string;
    @mapping({ path: 'email_address' }) emailAddress!: string;
    @mapping() address!: Address;
  }
  class LineItem {
    @mapping({ path: 'sku_code' }) skuCode!: string;
    @mapping({ path: 'unit_count' }) unitCount!: number;
    @mapping({ path: 'unit_price' }) unitPrice!: number;
  }
  class Order {
    @mapping({ path: 'order_id' }) orderId!: number;
    @mapping({ path: 'order_status' }) orderStatus!: string;
    @mapping({ path: 'created_at', type: Date }) createdAt!: Date;
    @mapping({ path: 'total_cents', type: (cents: number) => cents / 100 }) total!: number;
    @mapping({ path: 'shipping.carrier.code' }) carrier!: string;
    @mapping() customer!: Customer;
    @mapping({ path: 'line_items', type: [LineItem] }) lineItems!: LineItem[];
  }
  return {
    autoMappingFlat: () => ({ run: (source) => map(source, User) }),
    autoMappingNested: () => ({ run: (source) => map(source, Order) }),
  };
}
