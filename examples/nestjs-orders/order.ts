import { enumOf, MapField, Model } from 'mapwright';
import { ArrayMinSize, IsEmail, IsInt, Min } from 'mapwright/validators';

const Status = enumOf(['open', 'shipped']);

@Model({ naming: 'snake_case', required: true, unknownKeys: 'reject' })
export class Line {
  @MapField(String) sku!: string;
  @MapField({ type: Number, default: 1 }) @IsInt() @Min(1) quantity!: number;

  @MapField({
    src: 'unit_price',
    type: Number,
    transformer: (price: number) => Math.round(price * 100),
    reverser: (cents: number) => cents / 100,
  })
  @Min(0)
  unitCents!: number;
}

@Model({ naming: 'snake_case', unknownKeys: 'reject' })
export class Order {
  @MapField({ type: Number, only: 'out' }) id!: number;
  @MapField({ src: 'contact.email', type: String, required: true }) @IsEmail() email!: string;
  @MapField({ type: [Line], required: true }) @ArrayMinSize(1) lines!: Line[];
  @MapField({ type: String, only: 'in', required: true }) paymentToken!: string;

  // Everyone sees the status and only staff set it. The note is theirs alone.
  @MapField({ type: Status, nullable: false, groups: { in: ['staff'] } }) status = 'open';
  @MapField({ type: String, groups: ['staff'] }) staffNote?: string;
}

export class OrderFilter {
  @MapField(Status) status?: string;
  @MapField(Number) @IsInt() @Min(1) limit = 20;
}
