import { setTimeout } from 'node:timers/promises';
import type { ExecutionContext } from '@nestjs/common';
import { MapField, Model } from 'mapwright';
import { defineRule, Min } from 'mapwright/validators';

const IsFree = defineRule({
  code: 'taken',
  message: 'is taken',
  test: (name: string) => setTimeout(1, name !== 'root'),
});

@Model({ naming: 'snake_case' })
export class Account {
  @MapField({ type: Number, only: 'out' }) id = 1;
  @MapField({ type: String, required: true, rules: [IsFree] }) userName = 'ops';
  @MapField({ type: String, only: 'in' }) password = 'secret';
  @MapField({ type: String, groups: ['admin'] }) note = 'none';
}

export class Price {
  static conversions = 0;

  @MapField({
    src: 'amount',
    type: Number,
    required: true,
    transformer(amount: number) {
      Price.conversions++;
      return setTimeout(1, amount * 100);
    },
    reverser: (cents: number) => setTimeout(1, cents / 100),
  })
  @Min(1)
  cents = 200;
}

export const ADMIN = { 'x-role': 'admin' };

export function groupsOfRequest(context: ExecutionContext) {
  const role: string | undefined = context.switchToHttp().getRequest().headers['x-role'];
  return { groups: role ? [role] : [] };
}
