import { type } from 'arktype';
import type { Entries } from '../workloads.ts';
import { ZIP_CODE } from './patterns.ts';
import * as rename from './renames.ts';

const user = type({
  user_id: 'number',
  first_name: 'string',
  last_name: 'string',
  email_address: 'string',
  age_years: 'number',
  is_active: 'boolean',
  credit_score: 'number',
  country_code: 'string',
  phone_number: 'string',
  is_verified: 'boolean',
}).pipe(rename.toUser);

// One morph at the root is arktype's fast path: nested ones make it clone the input.
function order(hasRules: boolean) {
  const count = hasRules ? 'number.integer >= 1' : 'number';
  const items = type
    .raw({ sku_code: 'string', unit_count: count, unit_price: hasRules ? 'number > 0' : 'number' })
    .array();
  return type
    .raw({
      order_id: count,
      order_status: 'string',
      created_at: 'string',
      total_cents: hasRules ? 'number >= 0' : 'number',
      shipping: { carrier: { code: 'string' } },
      customer: {
        customer_id: 'number',
        full_name: hasRules ? '2 <= string <= 100' : 'string',
        email_address: 'string',
        address: {
          street_name: 'string',
          city_name: 'string',
          zip_code: hasRules ? ZIP_CODE : 'string',
        },
      },
      line_items: hasRules ? items.atLeastLength(1) : items,
    })
    .pipe(rename.toWholeOrder);
}

const written = type({
  orderId: 'number',
  orderStatus: 'string',
  createdAt: 'Date',
  total: 'number',
  carrier: 'string',
  customer: {
    customerId: 'number',
    fullName: 'string',
    emailAddress: 'string',
    address: { streetName: 'string', cityName: 'string', zipCode: 'string' },
  },
  lineItems: type({ skuCode: 'string', unitCount: 'number', unitPrice: 'number' }).array(),
}).pipe(rename.fromWholeOrder);

export const entries: Entries = {
  flat: () => ({ run: user }),
  nested: () => ({ run: order(false) }),
  rules: () => ({ run: order(true) }),
  reverse: () => ({ prepare: rename.toWholeOrder, run: written }),
};
