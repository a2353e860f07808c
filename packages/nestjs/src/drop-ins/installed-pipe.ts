import { ValidationPipe } from '@nestjs/common';

/** The members of Nest's pipe that its `transform` uses in versions 10 to 12. */
const REQUIRED = ['toValidate', 'toEmptyIfNil', 'stripProtoKeys', 'validate', 'exceptionFactory'];
const KNOWN = new Set([
  ...REQUIRED,
  'closeArrayGaps',
  'expectedType',
  'findNestedBinaryValues',
  'hasValidationRules',
  'isBinary',
  'isPrimitive',
  'isTransformEnabled',
  'stripParentErrorValues',
  'transformOptions',
  'transformPrimitive',
  'validatorOptions',
]);

/** The steps of `transform` that differ between Nest's releases. */
export interface Steps {
  /** False if it has a step that ours lacks, as a new guard would be. Nest's own `transform` then runs. */
  readonly areKnown: boolean;
  readonly closesGapsOfInput: boolean;
  readonly closesGapsOfResult: boolean;
  readonly knowsBinary: boolean;
  readonly refusesNestedBinary: boolean;
  readonly refusesNonObjects: boolean;
  readonly removesStandIn: boolean;
  readonly hidesTarget: boolean;
  readonly stripsParentValues: boolean;
}

/** Guards came in patch releases of several majors at once, so the source says more than a version number. */
export function stepsIn(source: string): Steps {
  const used = [...source.matchAll(/\bthis\.(\w+)/g)].map(([, name]) => name!);
  const gapSteps = used.filter((name) => name === 'closeArrayGaps').length;
  return {
    areKnown:
      used.every((name) => KNOWN.has(name)) && REQUIRED.every((name) => used.includes(name)),
    closesGapsOfInput: gapSteps > 0,
    closesGapsOfResult: gapSteps > 1,
    knowsBinary: used.includes('isBinary'),
    refusesNonObjects: used.includes('hasValidationRules'),
    removesStandIn: /\bdelete [\w$]+\.constructor\b/.test(source),
    refusesNestedBinary: used.includes('findNestedBinaryValues'),
    hidesTarget: /\btarget:\s*(false|!1)/.test(source),
    stripsParentValues: used.includes('stripParentErrorValues'),
  };
}

// oxlint-disable-next-line typescript/unbound-method -- it is read, not called
export const STEPS: Steps = /* @__PURE__ */ stepsIn(String(ValidationPipe.prototype.transform));
