import type { ModelDefinition } from '@mapwright/core/describing';
import { counted } from '@mapwright/core/mistakes';
import { createParser } from '../expressions/parser.ts';
import type { Syntax } from '../expressions/syntax.ts';
import { LIMITS } from '../limits.ts';
import type { Names } from '../registry.ts';
import type { Place } from './place.ts';

/** A model that the spec has under a name. It is built when first needed, since it may extend a later one. */
export interface NamedModel {
  readonly spec: unknown;
  readonly place: Place;
  state: 'waiting' | 'building' | 'built';
  type?: unknown;
}

export interface LoadOptions {
  /** What to do with a pattern that cannot run in linear time, such as one with a back reference. `'allow'` by default. */
  readonly unsafePatterns?: 'allow' | 'refuse' | undefined;
}

const TOTALS = {
  fields: 'fields',
  steps: 'transformers and rules',
  allExpressionsLength: 'characters of expressions',
};

/** What the parts of one spec share while it is loaded. */
export class Loading {
  readonly models = new Map<string, NamedModel>();
  /** The registry's, and then the spec's own. */
  readonly dictionaries: Map<string, object>;
  /** Every model that was built, with its place. */
  readonly built = new Map<ModelDefinition, Place>();
  /** Types that no field leads to, which must be checked too. */
  readonly looseTypes: [type: unknown, place: Place][] = [];
  /** Checks that need all models. */
  readonly lastChecks: (() => void)[] = [];
  /** How many expressions read `$parent` or `$root`, for which the models must note their sources. */
  enclosingReaders = 0;
  patternsSize = 0;
  readonly #totals = { fields: 0, steps: 0, allExpressionsLength: 0 };
  #parse: ((text: string) => Syntax) | undefined;

  constructor(
    readonly names: Names,
    readonly options: LoadOptions = {},
  ) {
    this.dictionaries = new Map(names.dictionaries);
  }

  /** Counts towards a limit on the whole spec. */
  count(total: keyof typeof TOTALS, amount: number, place: Place): void {
    if ((this.#totals[total] += amount) > LIMITS[total])
      place.refuse(`the spec has more than ${counted(LIMITS[total])} ${TOTALS[total]}`);
  }

  parse(text: string): Syntax {
    return (this.#parse ??= createParser(Object.fromEntries(this.names.binaryOps)))(text);
  }
}
