import { MapField, type MapOptions } from 'mapwright';

// A variable of this name goes to every call. Try the group 'admin'.
export const options: MapOptions = { groups: [] };

// Compare the instance with what toMap writes.
export class Account {
  @MapField(String) login?: string;
  @MapField({ type: String, only: 'in' }) password?: string;
  @MapField({ type: String, groups: { in: ['admin'] } }) tier = 'free';

  @MapField({
    src: 'wallet.cents',
    type: Number,
    transformer: (cents) => cents / 100,
    reverser: (balance) => Math.round(balance * 100),
  })
  balance = 0;
}
