import * as v from 'valibot';
import type { Entries } from '../workloads.ts';
import { ZIP_CODE } from './patterns.ts';
import * as rename from './renames.ts';

const [text, number, flag] = [v.string(), v.number(), v.boolean()];
const renamed = (fields: v.ObjectEntries, transform: (value: Record<string, unknown>) => unknown) =>
  v.pipe(v.object(fields), v.transform(transform));

const user = renamed(
  {
    user_id: number,
    first_name: text,
    last_name: text,
    email_address: text,
    age_years: number,
    is_active: flag,
    credit_score: number,
    country_code: text,
    phone_number: text,
    is_verified: flag,
  },
  rename.toUser,
);

function order(hasRules: boolean) {
  const count = hasRules ? v.pipe(number, v.integer(), v.minValue(1)) : number;
  const address = renamed(
    {
      street_name: text,
      city_name: text,
      zip_code: hasRules ? v.pipe(text, v.regex(ZIP_CODE)) : text,
    },
    rename.toAddress,
  );
  const items = v.array(
    renamed(
      {
        sku_code: text,
        unit_count: count,
        unit_price: hasRules ? v.pipe(number, v.gtValue(0)) : number,
      },
      rename.toLineItem,
    ),
  );
  return renamed(
    {
      order_id: count,
      order_status: text,
      created_at: v.pipe(text, v.toDate()),
      total_cents: hasRules ? v.pipe(number, v.minValue(0)) : number,
      shipping: v.object({ carrier: v.object({ code: text }) }),
      customer: renamed(
        {
          customer_id: number,
          full_name: hasRules ? v.pipe(text, v.minLength(2), v.maxLength(100)) : text,
          email_address: text,
          address,
        },
        rename.toCustomer,
      ),
      line_items: hasRules ? v.pipe(items, v.minLength(1)) : items,
    },
    rename.toOrder,
  );
}

const written = renamed(
  {
    orderId: number,
    orderStatus: text,
    createdAt: v.date(),
    total: number,
    carrier: text,
    customer: renamed(
      {
        customerId: number,
        fullName: text,
        emailAddress: text,
        address: renamed({ streetName: text, cityName: text, zipCode: text }, rename.fromAddress),
      },
      rename.fromCustomer,
    ),
    lineItems: v.array(
      renamed({ skuCode: text, unitCount: number, unitPrice: number }, rename.fromLineItem),
    ),
  },
  rename.fromOrder,
);

export const entries: Entries = {
  flat: () => ({ run: v.parser(user) }),
  nested: () => ({ run: v.parser(order(false)) }),
  rules: () => ({ run: v.parser(order(true)) }),
  reverse: () => ({ prepare: v.parser(order(false)), run: v.parser(written) }),
};
