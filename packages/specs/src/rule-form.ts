import type { Rule } from '@mapwright/core';
import type { Unchecked } from '@mapwright/core/values';
import type { RuleOptions } from '@mapwright/validators';
import type { Loading } from './load/loading.ts';
import type { Place } from './load/place.ts';
import type { Members } from './load/shapes.ts';

/** How a spec names one of the built-in rules. Its arguments are named as the rule records them. */
export interface RuleForm {
  readonly code: string;
  readonly args: Members;
  readonly required: readonly string[];
  readonly create: (args: Unchecked, options: RuleOptions) => Rule;
  /** For a rule whose arguments could make it run for ever. */
  readonly bound?: (rule: Rule, place: Place, loading: Loading) => Rule | undefined;
}
