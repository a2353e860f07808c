import { calendarDate, MapField, Model } from 'mapwright';
import { defineRule, IsEmail, IsInt, Max } from 'mapwright/validators';

const LeavesLater = defineRule({
  code: 'leaves_later',
  field: 'leaves',
  needs: ['arrives', 'leaves'],
  message: 'must be after the arrival',
  test: (booking: Booking) => booking.leaves > booking.arrives,
});

// One pass finds every issue. Click one to go to its value.
@LeavesLater
@Model({ required: true, unknownKeys: 'reject' })
export class Booking {
  @MapField(String) @IsEmail() email!: string;
  @MapField(Number) @IsInt() @Max(6) guests!: number;
  @MapField(calendarDate) arrives!: Date;
  @MapField(calendarDate) leaves!: Date;
  @MapField({ type: Boolean, required: false }) breakfast = false;
}
