import { calendarDate, MapField, Model } from 'mapwright';
import { ArrayNotEmpty, IsEmail, IsInt, Matches, Min } from 'mapwright/validators';
import { Page } from './page.ts';

/** An empty input holds `''`. With `absent`, that is "required" and not a value. */
@Model({ naming: 'snake_case', required: true, absent: [''] })
class Editable {}

export class Customer extends Editable {
  @MapField(String) name!: string;
  @MapField(String) @IsEmail() billingEmail!: string;
}

export class Line extends Editable {
  @MapField(String) product!: string;
  @MapField(Number) @IsInt() @Min(1) quantity!: number;
  @MapField(Number) @Min(0) unitPrice!: number;
}

/** What the form edits, and what is sent. */
export class InvoiceDraft extends Editable {
  @MapField(String) @Matches(/^INV-\d+$/, { message: 'must look like INV-12' }) reference!: string;
  @MapField(calendarDate) dueOn!: Date;
  @MapField(Customer) customer!: Customer;
  @MapField([Line]) @ArrayNotEmpty() lines!: Line[];
}

export class Invoice extends InvoiceDraft {
  @MapField(Number) id!: number;

  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity * line.unitPrice, 0);
  }
}

export class InvoicePage extends Page<Invoice> {
  @MapField([Invoice]) override items: Invoice[] = [];
}
