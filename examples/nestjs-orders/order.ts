import { enumOf, MapField, Model } from 'mapwright';
import { ArrayMinSize, IsEmail, IsInt, Min } from 'mapwright/validators';

export const Status = enumOf(['open', 'shipped', 'cancelled']);

@Model({ naming: 'snake_case', required: true })
export class Line {
  @MapField({ type: String, examples: ['pen'] }) sku!: string;
  @MapField(Number) @IsInt() @Min(1) quantity!: number;

  @MapField({
    src: 'unit_price',
    type: Number,
    description: 'In euros.',
    examples: [2.5],
    transformer: (price: number) => Math.round(price * 100),
    reverser: (cents: number) => cents / 100,
  })
  @Min(0)
  unitCents!: number;
}

/** The entity. Each field is declared here once, and `order.dto.ts` picks from them. */
@Model({ naming: 'snake_case', required: true, unknownKeys: 'reject' })
export class Order {
  @MapField({ type: Number, only: 'out' }) @IsInt() id!: number;
  @MapField({ type: Date, only: 'out' }) placedAt!: Date;
  @MapField({ type: Status, default: 'open' }) status!: string;
  @MapField({ src: 'contact.email', type: String }) @IsEmail() email!: string;
  @MapField([Line]) @ArrayMinSize(1) lines!: Line[];
  @MapField({ type: String, only: 'in' }) paymentToken!: string;

  @MapField({
    type: String,
    required: false,
    groups: { out: ['staff'] },
    description: 'Only staff see it.',
  })
  staffNote?: string;
}
