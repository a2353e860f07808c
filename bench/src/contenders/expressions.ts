/** What a spec and Jexl both evaluate for each order. */
export const EXPRESSIONS: Record<string, string> = {
  label: 'customer.full_name + " #" + order_id',
  total: 'total_cents / 100',
  isLarge: 'total_cents >= 50000 && order_status != "new"',
  speed: 'order_status in ["paid", "sent"] ? "fast" : "slow"',
  town: 'customer.address.city_name|shout',
  bulkSku: 'line_items[.unit_count > 0 && .unit_price < 200].sku_code',
};

export const shout = (text: string): string => text.toUpperCase();
