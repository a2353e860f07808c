// oxlint-disable typescript/no-extraneous-class -- it needs a class for each side, and these stand for the JSON
// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
import { classes } from '@automapper/classes';
import { createMap, createMapper, forMember, mapFrom, mapWith } from '@automapper/core';
import { evaluate } from '../generated-classes.ts';
import type { Json } from '../records.ts';
import type { Entries } from '../workloads.ts';

const mapper = createMapper({ strategyInitializer: classes() });

class User {}
class Address {}
class Customer {}
class LineItem {}
class Order {}
class UserJson {}
class AddressJson {}
class CustomerJson {}
class LineItemJson {}
class OrderJson {}

/** It reads a member's path from its selector, so each needs one as it would be written out. */
const selector = (path: string) => evaluate({}, `return (source) => source.${path};`);
const member = (path: string, from: Json) => forMember<Json, Json>(selector(path), from);
const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function bothWays(
  json: Json,
  model: Json,
  renamed: string[],
  toModel: Json[] = [],
  toJson: Json[] = [],
): void {
  createMap(
    mapper,
    json,
    model,
    ...renamed.map((name) => member(name, mapFrom(selector(snakeCase(name))))),
    ...toModel,
  );
  createMap(
    mapper,
    model,
    json,
    ...renamed.map((name) => member(snakeCase(name), mapFrom(selector(name)))),
    ...toJson,
  );
}

bothWays(UserJson, User, [
  'userId',
  'firstName',
  'lastName',
  'emailAddress',
  'ageYears',
  'isActive',
  'creditScore',
  'countryCode',
  'phoneNumber',
  'isVerified',
]);
bothWays(AddressJson, Address, ['streetName', 'cityName', 'zipCode']);
bothWays(LineItemJson, LineItem, ['skuCode', 'unitCount', 'unitPrice']);
bothWays(
  CustomerJson,
  Customer,
  ['customerId', 'fullName', 'emailAddress'],
  [member('address', mapWith(Address, AddressJson, selector('address')))],
  [member('address', mapWith(AddressJson, Address, selector('address')))],
);
bothWays(
  OrderJson,
  Order,
  ['orderId', 'orderStatus'],
  [
    member(
      'createdAt',
      mapFrom((source: Json) => new Date(source.created_at)),
    ),
    member(
      'total',
      mapFrom((source: Json) => source.total_cents / 100),
    ),
    member('carrier', mapFrom(selector('shipping.carrier.code'))),
    member('customer', mapWith(Customer, CustomerJson, selector('customer'))),
    member('lineItems', mapWith(LineItem, LineItemJson, selector('line_items'))),
  ],
  [
    member(
      'created_at',
      mapFrom((order: Json) => order.createdAt.toISOString()),
    ),
    member(
      'total_cents',
      mapFrom((order: Json) => Math.round(order.total * 100)),
    ),
    member(
      'shipping',
      mapFrom((order: Json) => ({ carrier: { code: order.carrier } })),
    ),
    member('customer', mapWith(CustomerJson, Customer, selector('customer'))),
    member('line_items', mapWith(LineItemJson, LineItem, selector('lineItems'))),
  ],
);

const toOrder = (source: Json) => mapper.map(source, OrderJson, Order);

export const entries: Entries = {
  flat: () => ({ run: (source) => mapper.map(source, UserJson, User) }),
  nested: () => ({ run: toOrder }),
  reverse: () => ({ prepare: toOrder, run: (order) => mapper.map(order, Order, OrderJson) }),
};
