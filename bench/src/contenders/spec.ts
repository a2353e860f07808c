import { mapperFor } from 'mapwright';
import { loadMapping } from 'mapwright/specs';
import type { Entries, Entry } from '../workloads.ts';
import { EXPRESSIONS, shout } from './expressions.ts';

function loaded(spec: object): Entry {
  const text = JSON.stringify({ version: 1, ...spec });
  return { run: mapperFor(loadMapping(text, { transforms: { shout } })).map };
}

const snake = (fields: object) => ({ naming: 'snake_case', required: true, fields });

export const entries: Entries = {
  specFlat: () =>
    loaded(
      snake({
        userId: 'number',
        firstName: 'string',
        lastName: 'string',
        emailAddress: 'string',
        ageYears: 'number',
        isActive: 'boolean',
        creditScore: 'number',
        countryCode: 'string',
        phoneNumber: 'string',
        isVerified: 'boolean',
      }),
    ),
  specNested: () =>
    loaded(
      snake({
        orderId: 'number',
        orderStatus: 'string',
        createdAt: 'date',
        total: { src: 'total_cents', type: 'number', transformer: { use: 'divide', by: 100 } },
        carrier: { src: 'shipping.carrier.code', type: 'string' },
        customer: {
          type: snake({
            customerId: 'number',
            fullName: 'string',
            emailAddress: 'string',
            address: {
              type: snake({ streetName: 'string', cityName: 'string', zipCode: 'string' }),
            },
          }),
        },
        lineItems: [snake({ skuCode: 'string', unitCount: 'number', unitPrice: 'number' })],
      }),
    ),
  expressions: () =>
    loaded({
      fields: Object.fromEntries(
        Object.entries(EXPRESSIONS).map(([name, expr]) => [name, { expr }]),
      ),
    }),
};
