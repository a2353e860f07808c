import { MapField, omitOf, partialOf, pickOf, separated } from 'mapwright';
import { IsInt, Max, Min } from 'mapwright/validators';
import { Order, Status } from './order.ts';

export class CreateOrder extends omitOf(Order, ['id', 'placedAt', 'status', 'staffNote']) {}

export class UpdateOrder extends partialOf(pickOf(Order, ['status', 'email', 'staffNote'])) {}

export class OrderSummary extends pickOf(Order, ['id', 'placedAt', 'status']) {}

export class OrderQuery {
  @MapField({ type: separated(Status), description: 'Any of these.' }) status?: string[];
  @MapField({ type: Number, default: 0 }) @IsInt() @Min(0) offset!: number;
  @MapField({ type: Number, default: 20 }) @IsInt() @Min(1) @Max(100) limit!: number;
}
