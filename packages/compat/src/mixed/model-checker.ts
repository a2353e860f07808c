import { type Issue, validate, validateAsync } from '@mapwright/core';
import { loneModelAt } from '@mapwright/core/declaring';
import { RULE_THREW } from '@mapwright/core/running';
import type { ValidationError } from 'class-validator';
import { isAdopted, mappedForDtos, withDtoOptions } from '../adoption.ts';
import { MAPPING_OPTIONS, type ModelChecker } from '../class-validator/beside-models.ts';
import { addIssues } from './error-trees.ts';

/** Checks the instance of a model that class-validator's drop-in meets, and leaves its keys alone. */
export const modelChecker: ModelChecker = {
  takes: (target, hasRules) => isAdopted(target) || (!hasRules && !!loneModelAt(target.prototype)),

  check(instance, given, isSync, create) {
    const { trustsMapped, above = [] } = given[MAPPING_OPTIONS] ?? {};
    if ((trustsMapped && mappedForDtos.has(instance)) || above.includes(instance)) return [];
    const forRules = { ...given, [MAPPING_OPTIONS]: { above: [...above, instance] } };
    const options = withDtoOptions({ groups: given.groups }, { validate: forRules });
    const toErrors = (issues: readonly Issue[]): ValidationError[] => {
      const thrown = issues.find((issue) => RULE_THREW in issue);
      if (thrown) throw thrown.cause;
      return addIssues([], issues, instance.constructor.name, create);
    };
    return isSync
      ? toErrors(validate(instance, options))
      : validateAsync(instance, options).then(toErrors);
  },
};
