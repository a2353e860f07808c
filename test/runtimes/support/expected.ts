import type { Mode } from './stage.ts';

const NATIVE = {
  mapped: {
    areInstances: [true, true, true],
    orderId: 7,
    placedAt: '2031-05-06T07:08:09.000Z',
    isGift: false,
    contact: 'ops@example.com',
    carrier: 'post',
    state: 'sent',
    lines: [{ count: 2 }, { count: 1 }],
  },
  written: {
    order_id: 7,
    placed_at: '2031-05-06T07:08:09.000Z',
    is_gift: false,
    contact: 'ops@example.com',
    shipping: { carrier: 'post' },
    state: 'S',
    lines: [{ count: 2 }, { count: 1 }],
  },
  issues: [
    { code: 'required', path: ['order_id'], message: 'is required' },
    { code: 'is_email', path: ['contact'], message: 'must be an e-mail address' },
    { code: 'min', path: ['lines', 1, 'count'], message: 'must be at least 1' },
  ],
  related: { titles: ['Ebb', 'Flow'], linksBack: true },
  loaded: { total: 8 },
  inferred: [['Order ID', 'orderId']],
  transformed: { sum: 0.3 },
  awaited: { depots: ['Depot 4', 'Depot 9', 'Depot 4', 'Depot 9'], batches: [[4, 9]] },
};

const CLASS_TRANSFORMER = {
  areInstances: [true, true],
  read: { name: 'ops', team: { title: 'Night' } },
  written: { user_name: 'ops', team: { title: 'Night' } },
};

const CLASS_VALIDATOR = {
  isOnlyError: true,
  constraints: { min: 'row must not be less than 1' },
  keys: ['contact', 'seats'],
};

/** What the scenario must give, wherever it runs. */
export function expected(mode: Mode): object {
  return {
    ...NATIVE,
    decorators: mode,
    ...(mode !== 'standard' && {
      classTransformer: CLASS_TRANSFORMER,
      classValidator: CLASS_VALIDATOR,
    }),
  };
}
