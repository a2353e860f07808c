import { canGenerateCode, type Code, code, evaluate, member, Scope } from '@mapwright/core/codegen';
import type { ClassPlan, PropertyPlan, Rule } from './class-plan.ts';
import type { Errors, Validation } from './validation.ts';

/** Validates the properties of one object, and adds to the errors. */
export type PropertiesFunction = (object: object, errors: Errors, call: Validation) => Errors;

/** Only the call of a plain rule is written out. All that follows a failure is the interpreter's. */
function ruleCode(rule: Rule, scope: Scope): Code {
  const { declaration, checks } = rule;
  const general = code`error = call.rule(${scope.refer(rule, 'rule', checks[0]?.key)}, object, value, error);`;
  const check = checks[0];
  if (!check || checks.length > 1 || check.isAsync || declaration.each || declaration.validateIf)
    return general;
  const declared = scope.refer(declaration, 'declared', check.key);
  const own = scope.refer(check, 'check', check.key);
  return code`if (error !== undefined) ${general}
    else if ((result = ${scope.refer(check.holder, 'holder', check.key)}.instance.validate(value, {
      targetName: ${own}.targetName, property: ${declared}.propertyName, object, value, constraints: ${declared}.constraints,
    })) !== true) error = call.judge(result, ${own}, object, value, error);`;
}

function propertyCode(property: PropertyPlan, scope: Scope): Code {
  const { name, conditions, definedRules, rules, nested } = property;
  const own = scope.refer(property, 'property', name);
  if (property.awaitsValue || name === '__proto__')
    return code`errors = call.property(${own}, object, errors);`;
  const when = (isNeeded: boolean, line: Code): Code[] => (isNeeded ? [line] : []);
  const tests = conditions.map(
    (each) =>
      code`if (!${scope.refer(each, 'condition', name)}.constraints[0](object, value)) applies = false;`,
  );
  return code`value = object${member(name)};
    applies = true;
    ${tests}
    if (applies) {
      error = ${definedRules.length > 0 ? code`call.defined(${own}, object, value)` : code`undefined`};
      if (!call.skips(value)) {
        ${rules.map((rule) => ruleCode(rule, scope))}
        ${when(nested.length > 0, code`error = call.nested(${own}, object, ${name}, value, error);`)}
        ${when(property.contexts.length > 0, code`call.addContexts(error, ${own}.contexts);`)}
      }
      if (error !== undefined) (errors ??= []).push(error);
    }`;
}

/** A call site for each rule lets V8 inline it, which one loop over all rules cannot. */
export function compileProperties({ name, properties }: ClassPlan): PropertiesFunction | undefined {
  if (properties.length === 0 || !canGenerateCode()) return undefined;
  const scope = new Scope();
  const hint = typeof name === 'string' ? name : '';
  const body = code`return (function ${scope.name('validate', hint)}(object, errors, call) {
    let value, applies, result, error;
    ${properties.map((property) => propertyCode(property, scope))}
    return errors;
  });`;
  return evaluate(body, scope) as PropertiesFunction;
}
