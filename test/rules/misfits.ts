import * as rules from 'mapwright/validators';

export class Fitting {
  @rules.IsMongoId({ each: true }) ids!: string[];
  @rules.IsAlpha(undefined, { each: true }) words!: string[];
  @rules.IsISO8601({ strict: true }, { message: 'no' }) day?: string;
  @rules.IsMobilePhone('en-GB', { strictMode: true }, { each: true }) phones!: string[];
  @rules.IsIBAN({ whitelist: ['DE'] }, { each: true }) accounts!: string[];
  @rules.IsUUID(['4', 7]) id!: string;
  @rules.IsLatitude() north!: number;
  @rules.IsLongitude() east!: string;
  @rules.IsNotEmptyObject({ nullable: false }) extras!: Record<string, number>;
  @rules.ArrayNotEmpty() tags!: Set<string>;
}

export class Misfitting {
  // @ts-expect-error -- not text
  @rules.IsMongoId() id!: number;
  // @ts-expect-error -- a list needs each
  @rules.IsAlpha('de-DE') words!: string[];
  // @ts-expect-error -- not text
  @rules.IsDateString() day!: Date;
  // @ts-expect-error -- not a list
  @rules.IsHash('md5', { each: true }) digest!: string;
  // @ts-expect-error -- not text
  @rules.IsMobilePhone() phone!: number;
  // @ts-expect-error -- neither a number nor text
  @rules.IsLatitude() north!: boolean;
  // @ts-expect-error -- not a list
  @rules.ArrayContains(['a']) tag!: string;
  // @ts-expect-error -- not an object
  @rules.IsNotEmptyObject() extras!: string;
}
