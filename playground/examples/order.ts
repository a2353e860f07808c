import { enumOf, MapField, Model, setOf } from 'mapwright';
import { Min } from 'mapwright/validators';

class Line {
  @MapField({ type: String, required: true }) sku!: string;
  @MapField(Number) @Min(1) quantity = 1;
}

@Model({ naming: 'snake_case' })
export class Order {
  @MapField({ type: BigInt, required: true }) orderId!: bigint;
  @MapField(Date) placedAt?: Date;
  @MapField(Boolean) isGift = false;
  @MapField(setOf(String)) tags = new Set<string>();
  @MapField([Line]) lines: Line[] = [];

  @MapField({ src: 'shipping.by', type: enumOf(['post', 'courier']) })
  carrier?: 'post' | 'courier';
}
