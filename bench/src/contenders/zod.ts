import { z } from 'zod';
import { type Entries, type Entry, FORBID_EVAL } from '../workloads.ts';
import { ZIP_CODE } from './patterns.ts';
import * as rename from './renames.ts';

const [text, number, flag] = [z.string(), z.number(), z.boolean()];

const user = z
  .object({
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
  })
  .transform(rename.toUser);

function order(hasRules: boolean) {
  const count = hasRules ? number.int().min(1) : number;
  const address = z
    .object({
      street_name: text,
      city_name: text,
      zip_code: hasRules ? text.regex(ZIP_CODE) : text,
    })
    .transform(rename.toAddress);
  const items = z.array(
    z
      .object({
        sku_code: text,
        unit_count: count,
        unit_price: hasRules ? number.positive() : number,
      })
      .transform(rename.toLineItem),
  );
  return z
    .object({
      order_id: count,
      order_status: text,
      created_at: z.coerce.date(),
      total_cents: hasRules ? number.min(0) : number,
      shipping: z.object({ carrier: z.object({ code: text }) }),
      customer: z
        .object({
          customer_id: number,
          full_name: hasRules ? text.min(2).max(100) : text,
          email_address: text,
          address,
        })
        .transform(rename.toCustomer),
      line_items: hasRules ? items.min(1) : items,
    })
    .transform(rename.toOrder);
}

const written = z
  .object({
    orderId: number,
    orderStatus: text,
    createdAt: z.date(),
    total: number,
    carrier: text,
    customer: z
      .object({
        customerId: number,
        fullName: text,
        emailAddress: text,
        address: z
          .object({ streetName: text, cityName: text, zipCode: text })
          .transform(rename.fromAddress),
      })
      .transform(rename.fromCustomer),
    lineItems: z.array(
      z
        .object({ skuCode: text, unitCount: number, unitPrice: number })
        .transform(rename.fromLineItem),
    ),
  })
  .transform(rename.fromOrder);

/** `strict` throws if a schema cannot be compiled, so none silently runs on the slower parser. */
function parsing(schema: z.ZodType): Entry {
  const compiled = process.execArgv.includes(FORBID_EVAL)
    ? schema
    : z.compile(schema, { strict: true });
  return { run: (source) => compiled.parse(source) };
}

export const entries: Entries = {
  flat: () => parsing(user),
  nested: () => parsing(order(false)),
  rules: () => parsing(order(true)),
  reverse: () => ({ ...parsing(written), prepare: parsing(order(false)).run }),
  unions: () =>
    parsing(
      z.object({
        payer: z.union([number, z.object({ id: number, name: text })]),
        reference: z.union([text, number]),
        means: z.union([z.object({ number: text, month: number }), z.object({ iban: text })]),
      }),
    ),
  refusing() {
    const compiled = z.compile(order(false), { strict: true });
    return { run: (source) => compiled.safeParse(source).error?.issues[0]!.path };
  },
};
