import { calendarDate, MapField } from 'mapwright';
import { IsEmail, Min } from 'mapwright/validators';

export class Member {
  @MapField({ src: 'Member no', type: String, required: true }) id!: string;
  @MapField({ src: 'E-mail', type: String }) @IsEmail() email?: string;
  @MapField({ src: 'Joined', type: calendarDate }) joined?: Date;
  @MapField({ src: 'Fee', type: Number }) @Min(0) fee = 0;
}
