import type { Json } from '../../records.ts';
import { ZIP_CODE } from '../patterns.ts';
import { date, demand, list, number, text } from './checks.ts';

class Address {
  streetName!: string;
  cityName!: string;
  zipCode!: string;
}
class Customer {
  customerId!: number;
  fullName!: string;
  emailAddress!: string;
  address!: Address;
}
class LineItem {
  skuCode!: string;
  unitCount!: number;
  unitPrice!: number;
}
class Order {
  orderId!: number;
  orderStatus!: string;
  createdAt!: Date | string;
  total!: number;
  carrier!: string;
  customer!: Customer;
  lineItems!: LineItem[];
}

function toAddress(source: Json): Address {
  const address = new Address();
  address.streetName = text(source.street_name);
  address.cityName = text(source.city_name);
  address.zipCode = text(source.zip_code);
  return address;
}

function toCustomer(source: Json): Customer {
  const customer = new Customer();
  customer.customerId = number(source.customer_id);
  customer.fullName = text(source.full_name);
  customer.emailAddress = text(source.email_address);
  customer.address = toAddress(source.address);
  return customer;
}

function toLineItem(source: Json): LineItem {
  const item = new LineItem();
  item.skuCode = text(source.sku_code);
  item.unitCount = number(source.unit_count);
  item.unitPrice = number(source.unit_price);
  return item;
}

function orderOf(source: Json, createdAt: Date | string): Order {
  const order = new Order();
  order.orderId = number(source.order_id);
  order.orderStatus = text(source.order_status);
  order.createdAt = createdAt;
  order.total = number(source.total_cents) / 100;
  order.carrier = text(source.shipping?.carrier?.code);
  order.customer = toCustomer(source.customer);
  order.lineItems = list(source.line_items).map(toLineItem);
  return order;
}

export const toOrder = (source: Json): Order => orderOf(source, date(source.created_at));
export const toUndatedOrder = (source: Json): Order => orderOf(source, text(source.created_at));

export function toValidOrder(source: Json): Order {
  const order = toOrder(source);
  const { customer, lineItems } = order;
  demand(
    Number.isInteger(order.orderId) &&
      order.orderId >= 1 &&
      order.total >= 0 &&
      lineItems.length >= 1,
  );
  demand(
    customer.fullName.length >= 2 &&
      customer.fullName.length <= 100 &&
      ZIP_CODE.test(customer.address.zipCode),
  );
  for (const item of lineItems)
    demand(Number.isInteger(item.unitCount) && item.unitCount >= 1 && item.unitPrice > 0);
  return order;
}

export function fromOrder(order: Order): unknown {
  const { customer } = order;
  const { address } = customer;
  return {
    order_id: order.orderId,
    order_status: order.orderStatus,
    created_at: (order.createdAt as Date).toISOString(),
    total_cents: Math.round(order.total * 100),
    shipping: { carrier: { code: order.carrier } },
    customer: {
      customer_id: customer.customerId,
      full_name: customer.fullName,
      email_address: customer.emailAddress,
      address: {
        street_name: address.streetName,
        city_name: address.cityName,
        zip_code: address.zipCode,
      },
    },
    line_items: order.lineItems.map((item) => ({
      sku_code: item.skuCode,
      unit_count: item.unitCount,
      unit_price: item.unitPrice,
    })),
  };
}
