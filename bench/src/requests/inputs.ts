import { type Json, parsed } from '../records.ts';

export const searches = (): Json[] =>
  parsed((index) => ({
    page: String(1 + (index % 40)),
    limit: '25',
    text: `lamp ${index}`,
    order: index % 2 ? 'asc' : 'desc',
  }));

export const signUps = (): Json[] =>
  parsed((index) => ({
    email: ` User${index}@Example.com`,
    password: `long enough ${index}`,
    name: `Name ${index}`,
    newsletter: index % 3 === 0,
  }));

export const purchases = (): Json[] =>
  parsed(
    (index, random) => ({
      customerId: index + 1,
      note: `Order ${index}`,
      lines: Array.from({ length: 20 }, (_, at) => ({
        sku: `SKU-${index}-${at}`,
        quantity: 1 + Math.floor(random() * 9),
        price: Math.round(random() * 10_000) / 100,
      })),
    }),
    100,
  );

/** Each rule that can fail does. */
export const badSignUps = (): Json[] =>
  parsed((index) => ({ email: `user${index}`, password: index, name: '', newsletter: 'yes' }));

/** One line of each is wrong. */
export function badPurchases(): Json[] {
  const all = purchases();
  all.forEach((purchase, index) => (purchase.lines[index % 20].quantity = 0));
  return all;
}
