import { createAssert, type tags } from 'typia';
import type { Entries, Entry } from '../workloads.ts';
import * as rename from './renames.ts';

interface User {
  user_id: number;
  first_name: string;
  last_name: string;
  email_address: string;
  age_years: number;
  is_active: boolean;
  credit_score: number;
  country_code: string;
  phone_number: string;
  is_verified: boolean;
}

type Ruled<HasRules, Value, First, Second = unknown> = HasRules extends true
  ? Value & First & Second
  : Value;
type Count<HasRules> = Ruled<HasRules, number, tags.Type<'int32'>, tags.Minimum<1>>;

interface Item<HasRules> {
  sku_code: string;
  unit_count: Count<HasRules>;
  unit_price: Ruled<HasRules, number, tags.ExclusiveMinimum<0>>;
}

interface Order<HasRules> {
  order_id: Count<HasRules>;
  order_status: string;
  created_at: string;
  total_cents: Ruled<HasRules, number, tags.Minimum<0>>;
  shipping: { carrier: { code: string } };
  customer: {
    customer_id: number;
    full_name: Ruled<HasRules, string, tags.MinLength<2>, tags.MaxLength<100>>;
    email_address: string;
    address: {
      street_name: string;
      city_name: string;
      zip_code: Ruled<HasRules, string, tags.Pattern<'^\\d{5}$'>>;
    };
  };
  line_items: Ruled<HasRules, Item<HasRules>[], tags.MinItems<1>>;
}

interface Written {
  orderId: number;
  orderStatus: string;
  createdAt: Date;
  total: number;
  carrier: string;
  customer: {
    customerId: number;
    fullName: string;
    emailAddress: string;
    address: { streetName: string; cityName: string; zipCode: string };
  };
  lineItems: { skuCode: string; unitCount: number; unitPrice: number }[];
}

function checkedThen(assert: (input: unknown) => unknown, next: Entry['run']): Entry {
  return { run: (input) => next(assert(input)) };
}

export const entries: Entries = {
  flat: () => checkedThen(createAssert<User>(), rename.toUser),
  nested: () => checkedThen(createAssert<Order<false>>(), rename.toWholeOrder),
  rules: () => checkedThen(createAssert<Order<true>>(), rename.toWholeOrder),
  reverse: () => ({
    ...checkedThen(createAssert<Written>(), rename.fromWholeOrder),
    prepare: rename.toWholeOrder,
  }),
};
