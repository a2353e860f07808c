import { createRequire } from 'node:module';

/** Parsed JSON, of which a contender may assume nothing. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Json = any;

const COUNT = 1000;

/** The same numbers in every process. */
export function seededRandom(seed = 1): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Records go through JSON, so that their strings and shapes are those of real input. */
export function parsed(
  make: (index: number, random: () => number) => unknown,
  count = COUNT,
): Json[] {
  const random = seededRandom();
  return JSON.parse(
    JSON.stringify(Array.from({ length: count }, (_, index) => make(index, random))),
  );
}

function user(index: number, random: () => number) {
  return {
    user_id: index,
    first_name: `First${index}`,
    last_name: `Last${index}`,
    email_address: `user${index}@example.com`,
    age_years: 18 + Math.floor(random() * 60),
    is_active: random() < 0.8,
    credit_score: random() * 1000,
    country_code: ['AT', 'NZ', 'CL'][index % 3],
    phone_number: `555-${1000 + index}`,
    is_verified: random() < 0.5,
  };
}

function order(index: number, random: () => number) {
  return {
    order_id: index + 1,
    order_status: ['new', 'paid', 'sent'][index % 3],
    created_at: new Date(1.9e12 + Math.floor(random() * 3e10)).toISOString(),
    total_cents: 100 + Math.floor(random() * 100_000),
    shipping: { carrier: { code: `C${index % 17}` } },
    customer: {
      customer_id: 1 + Math.floor(random() * 10_000),
      full_name: `Customer ${index}`,
      email_address: `customer${index}@example.com`,
      address: {
        street_name: `${index} Long Road`,
        city_name: `City ${index % 50}`,
        zip_code: `${10_000 + index}`,
      },
    },
    line_items: [1, 2, 3, 4, 5].map((line) => ({
      sku_code: `SKU-${index}-${line}`,
      unit_count: 1 + Math.floor(random() * 9),
      unit_price: Math.floor(random() * 10_000) / 100 + 0.001,
    })),
  };
}

export const users = (): Json[] => parsed(user);
export const orders = (): Json[] => parsed(order);

export const sparseUsers = (): Json[] =>
  parsed((index, random) =>
    Object.fromEntries(Object.entries(user(index, random)).filter(() => random() >= 0.3)),
  );

/** Three optional fields make eight shapes: more than V8 tells apart cheaply, and as many as real data has. */
export const variedUsers = (): Json[] =>
  parsed((index, random) =>
    Object.fromEntries(
      Object.entries(user(index, random)).filter((_entry, at) => at < 7 || random() >= 0.5),
    ),
  );

/** As CSV files and query strings give them. */
export const textualUsers = (): Json[] =>
  parsed((index, random) =>
    Object.fromEntries(
      Object.entries(user(index, random)).map(([key, value]) => [key, String(value)]),
    ),
  );

/** Each has one wrong value, at the top, in the address or in an item. */
export function badOrders(): Json[] {
  return parsed((index, random) => {
    const bad: Json = order(index, random);
    if (index % 3 === 0) bad.order_id = 'none';
    else if (index % 3 === 1) bad.customer.address.zip_code = {};
    else bad.line_items[index % 5].unit_count = 'many';
    return bad;
  });
}

/** GitHub's published pull request events, each parsed anew as often as it takes to have 1,000. */
export function pullRequestEvents(): Json[] {
  const events: Json[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const { examples } = events.find(({ name }) => name === 'pull_request');
  return parsed((index) => examples[index % examples.length]);
}

/** One input: parents, five times as many children in random order, and a tenth as many owners. */
export function tables(parentCount: number, toKey: (id: number) => unknown = (id) => id): Json[] {
  const anyOf = (count: number, random: () => number) => toKey(1 + Math.floor(random() * count));
  return [
    {
      owners: parsed(
        (index) => ({ id: toKey(index + 1), name: `Owner ${index}` }),
        parentCount / 10,
      ),
      parents: parsed(
        (index, random) => ({
          id: toKey(index + 1),
          title: `Parent ${index}`,
          owner_id: anyOf(parentCount / 10, random),
        }),
        parentCount,
      ),
      children: parsed(
        (index, random) => ({
          id: toKey(index + 1),
          label: `Child ${index}`,
          amount: index % 97,
          parent_id: anyOf(parentCount, random),
        }),
        parentCount * 5,
      ),
    },
  ];
}

/** Each has an id or an object, text or a number, and one of two objects without a tag. */
export const payments = (): Json[] =>
  parsed((index, random) => ({
    payer: random() < 0.5 ? index : { id: index, name: `Name ${index}` },
    reference: random() < 0.5 ? index : `R-${index}`,
    means:
      random() < 0.5 ? { number: `${index}`, month: 1 + (index % 12) } : { iban: `NO${index}` },
  }));
