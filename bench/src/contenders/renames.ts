// Schema libraries check a shape, and rename in a function like these. They give plain objects.
import type { Json } from '../records.ts';

export const toUser = (user: Json) => ({
  userId: user.user_id,
  firstName: user.first_name,
  lastName: user.last_name,
  emailAddress: user.email_address,
  ageYears: user.age_years,
  isActive: user.is_active,
  creditScore: user.credit_score,
  countryCode: user.country_code,
  phoneNumber: user.phone_number,
  isVerified: user.is_verified,
});
export const toAddress = (address: Json) => ({
  streetName: address.street_name,
  cityName: address.city_name,
  zipCode: address.zip_code,
});
export const toCustomer = (customer: Json) => ({
  customerId: customer.customer_id,
  fullName: customer.full_name,
  emailAddress: customer.email_address,
  address: customer.address,
});
export const toLineItem = (item: Json) => ({
  skuCode: item.sku_code,
  unitCount: item.unit_count,
  unitPrice: item.unit_price,
});
export const toOrder = (order: Json) => ({
  orderId: order.order_id,
  orderStatus: order.order_status,
  createdAt: order.created_at,
  total: order.total_cents / 100,
  carrier: order.shipping.carrier.code,
  customer: order.customer,
  lineItems: order.line_items,
});

export const fromAddress = (address: Json) => ({
  street_name: address.streetName,
  city_name: address.cityName,
  zip_code: address.zipCode,
});
export const fromCustomer = (customer: Json) => ({
  customer_id: customer.customerId,
  full_name: customer.fullName,
  email_address: customer.emailAddress,
  address: customer.address,
});
export const fromLineItem = (item: Json) => ({
  sku_code: item.skuCode,
  unit_count: item.unitCount,
  unit_price: item.unitPrice,
});
export const fromOrder = (order: Json) => ({
  order_id: order.orderId,
  order_status: order.orderStatus,
  created_at: order.createdAt.toISOString(),
  total_cents: Math.round(order.total * 100),
  shipping: { carrier: { code: order.carrier } },
  customer: order.customer,
  line_items: order.lineItems,
});

/** For libraries that check all levels first. */
export function toWholeOrder(source: Json) {
  const order = toOrder(source);
  order.createdAt = new Date(source.created_at);
  if (Number.isNaN(order.createdAt.getTime())) throw new TypeError('expected a date');
  order.customer = toCustomer(source.customer);
  order.customer.address = toAddress(source.customer.address);
  order.lineItems = source.line_items.map(toLineItem);
  return order;
}

export function fromWholeOrder(order: Json) {
  const output = fromOrder(order);
  output.customer = fromCustomer(order.customer);
  output.customer.address = fromAddress(order.customer.address);
  output.line_items = order.lineItems.map(fromLineItem);
  return output;
}
