import { anyOf, ManyToOne, MapField, Model, OneToMany, type Rule, type TypeLike } from 'mapwright';
import {
  ArrayMinSize,
  IsInt,
  IsPositive,
  Matches,
  MaxLength,
  Min,
  MinLength,
} from 'mapwright/validators';
import { ZIP_CODE } from '../patterns.ts';

const SNAKE = { naming: 'snake_case', required: true } as const;

export function userModel(required: boolean): TypeLike {
  @Model({ ...SNAKE, required })
  class User {
    @MapField(Number) userId!: number;
    @MapField(String) firstName!: string;
    @MapField(String) lastName!: string;
    @MapField(String) emailAddress!: string;
    @MapField(Number) ageYears!: number;
    @MapField(Boolean) isActive!: boolean;
    @MapField(Number) creditScore!: number;
    @MapField(String) countryCode!: string;
    @MapField(String) phoneNumber!: string;
    @MapField(Boolean) isVerified!: boolean;
  }
  return User;
}

export function orderModel(dateType: TypeLike = Date, hasRules = false): TypeLike {
  const only = (...rules: Rule[]) => (hasRules ? rules : []);
  @Model(SNAKE)
  class Address {
    @MapField(String) streetName!: string;
    @MapField(String) cityName!: string;
    @MapField({ type: String, rules: only(Matches(ZIP_CODE)) }) zipCode!: string;
  }
  @Model(SNAKE)
  class Customer {
    @MapField(Number) customerId!: number;
    @MapField({ type: String, rules: only(MinLength(2), MaxLength(100)) }) fullName!: string;
    @MapField(String) emailAddress!: string;
    @MapField(Address) address!: Address;
  }
  @Model(SNAKE)
  class LineItem {
    @MapField(String) skuCode!: string;
    @MapField({ type: Number, rules: only(IsInt(), Min(1)) }) unitCount!: number;
    @MapField({ type: Number, rules: only(IsPositive()) }) unitPrice!: number;
  }
  @Model(SNAKE)
  class Order {
    @MapField({ type: Number, rules: only(IsInt(), Min(1)) }) orderId!: number;
    @MapField(String) orderStatus!: string;
    @MapField(dateType) createdAt: unknown;
    @MapField({
      src: 'total_cents',
      type: Number,
      transformer: (cents) => cents / 100,
      reverser: (total) => Math.round(total * 100),
      rules: only(Min(0)),
    })
    total!: number;
    @MapField({ src: 'shipping.carrier.code', type: String }) carrier!: string;
    @MapField(Customer) customer!: Customer;
    @MapField({ type: [LineItem], rules: only(ArrayMinSize(1)) }) lineItems!: LineItem[];
  }
  return Order;
}

export function joinModels(keyType: TypeLike): Record<'Parent' | 'Child' | 'Owner', TypeLike> {
  class Owner {
    @MapField(keyType) id: unknown;
    @MapField(String) name!: string;
  }
  class Child {
    @MapField(keyType) id: unknown;
    @MapField(String) label!: string;
    @MapField(Number) amount!: number;
  }
  class Parent {
    @MapField(keyType) id: unknown;
    @MapField(String) title!: string;
    @ManyToOne(Owner, { property: 'owner_id' }) owner!: Owner | null;
    @OneToMany(Child, { inverseProperty: 'parent_id' }) children!: Child[];
  }
  return { Parent, Child, Owner };
}

export function eventModel(): TypeLike {
  @Model(SNAKE)
  class Account {
    @MapField(Number) id!: number;
    @MapField(String) login!: string;
    @MapField(Boolean) siteAdmin!: boolean;
  }
  @Model(SNAKE)
  class Label {
    @MapField(String) name!: string;
    @MapField(String) color!: string;
  }
  @Model(SNAKE)
  class Repository {
    @MapField(String) fullName!: string;
    @MapField({ type: String, nullable: true }) description!: string | null;
    @MapField(Account) owner!: Account;
    @MapField(Date) createdAt!: Date;
  }
  @Model(SNAKE)
  class PullRequest {
    @MapField(Number) number!: number;
    @MapField(String) title!: string;
    @MapField({ type: String, nullable: true }) body!: string | null;
    @MapField(Account) user!: Account;
    @MapField([Label]) labels!: Label[];
    @MapField({ src: 'head.ref', type: String }) branch!: string;
    @MapField(Date) createdAt!: Date;
    @MapField({ type: Date, nullable: true }) closedAt!: Date | null;
    @MapField(Number) additions!: number;
  }
  @Model(SNAKE)
  class PullRequestEvent {
    @MapField(String) action!: string;
    @MapField(PullRequest) pullRequest!: PullRequest;
    @MapField(Repository) repository!: Repository;
    @MapField(Account) sender!: Account;
  }
  return PullRequestEvent;
}

export function paymentModel(): TypeLike {
  @Model(SNAKE)
  class Payer {
    @MapField(Number) id!: number;
    @MapField(String) name!: string;
  }
  @Model(SNAKE)
  class Card {
    @MapField(String) number!: string;
    @MapField(Number) month!: number;
  }
  @Model(SNAKE)
  class Transfer {
    @MapField(String) iban!: string;
  }
  @Model(SNAKE)
  class Payment {
    @MapField(anyOf(Number, Payer)) payer!: number | Payer;
    @MapField(anyOf(String, Number)) reference!: string | number;
    @MapField(anyOf(Card, Transfer)) means!: Card | Transfer;
  }
  return Payment;
}
