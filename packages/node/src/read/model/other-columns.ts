import { type Data, isBlank, remember } from '@mapwright/core/values';
import type { Spelling } from '@mapwright/csv';

/** What the cells of one column have shown so far. */
interface Evidence {
  readonly conventions: Set<string>;
  isOfKind: boolean;
  isSure: boolean;
}

/** Two ids with a comma between them look like a number, unless there are cents or a zero that no id has. */
const MAY_BE_LIST = /^[1-9]\d*,([1-9]|[1-9]\d{3,})$/;

/** What all columns of a table show of one spelling, whether or not a field reads them. */
export class OtherColumns {
  readonly #byName = new Map<string, Evidence>();

  constructor(private readonly spelling: Spelling) {}

  observe(record: Data): void {
    for (const [name, cell] of Object.entries(record) as [string, string][]) {
      const evidence = remember(this.#byName, name, () => ({
        conventions: new Set<string>(),
        isOfKind: true,
        isSure: false,
      }));
      if (!evidence.isOfKind || isBlank(cell) || !/\d/.test(cell)) continue;
      const meanings = this.spelling.meaningsOf(cell, undefined);
      evidence.isOfKind = meanings !== undefined;
      const [convention, other] = typeof meanings === 'object' ? Object.keys(meanings) : [];
      if (!convention || other) continue;
      evidence.conventions.add(convention);
      evidence.isSure ||= !MAY_BE_LIST.test(cell);
    }
  }

  /** The conventions of the columns that hold nothing else. One that may be a coincidence is no answer, but raises a doubt. */
  shown(): { conventions: Set<string>; isSure: boolean } {
    const telling = [...this.#byName.values()].filter(
      ({ isOfKind, conventions }) => isOfKind && conventions.size > 0,
    );
    const sure = telling.filter(({ isSure }) => isSure);
    const counted = sure.length > 0 ? sure : telling;
    return {
      conventions: new Set(counted.flatMap(({ conventions }) => [...conventions])),
      isSure: sure.length > 0,
    };
  }
}
