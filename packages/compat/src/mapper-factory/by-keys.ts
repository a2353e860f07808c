import { type FillFields, linkFields, type PlannedField } from '@mapwright/core/running';
import { type Data, isInheritedName, remember } from '@mapwright/core/values';

/** What one direction does for each own key of its input. */
export interface KeyRules {
  /** The fields that a key sets off, if any are declared. */
  declared(key: string): readonly PlannedField[] | undefined;
  /** The field for any other key. */
  other(key: string): PlannedField;
  /** The same as running `other`, for keys that are too many to plan. */
  runOther(key: string, input: Data, target: Data): void;
}

/** Keys come from outside, so only this many lists of them get a plan. The rest go key by key. */
const MAX_SHAPES = 16;
const MAX_KEYS = 200;

export function ownKeyRead(key: string): PlannedField['read'] {
  return isInheritedName(key)
    ? { kind: 'custom', read: (input) => input[key] }
    : { kind: 'path', path: [key] };
}

function areSame(keys: readonly string[], others: readonly string[]): boolean {
  if (keys.length !== others.length) return false;
  for (let at = 0; at < keys.length; at++) if (keys[at] !== others[at]) return false;
  return true;
}

/** mapper-factory goes by the keys of its input and their order, so a plan is made for a list of keys. */
export function linkByKeys(name: string, rules: KeyRules): FillFields {
  const shapes: { readonly keys: readonly string[]; readonly fill: FillFields }[] = [];
  const byKey = new Map<string, FillFields>();

  function runKey(key: string, input: Data, target: Data): void {
    const fields = rules.declared(key);
    if (fields) remember(byKey, key, () => linkFields(name, fields))(input, target);
    else rules.runOther(key, input, target);
  }

  function planShape(keys: readonly string[]): FillFields {
    const fill = linkFields(
      name,
      keys.flatMap((key) => rules.declared(key) ?? rules.other(key)),
    );
    shapes.push({ keys, fill });
    return fill;
  }

  return (input, target) => {
    const keys = Object.keys(input);
    for (const shape of shapes) if (areSame(shape.keys, keys)) return shape.fill(input, target);
    if (shapes.length < MAX_SHAPES && keys.length <= MAX_KEYS)
      return planShape(keys)(input, target);
    for (const key of keys) runKey(key, input, target);
  };
}
