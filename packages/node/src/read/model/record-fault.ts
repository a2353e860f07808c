/** Why one record cannot be fitted to the model. It is thrown where the line is not known. */
export class RecordFault {
  constructor(
    readonly message: string,
    readonly option?: 'decimal' | 'dateOrder',
  ) {}
}
