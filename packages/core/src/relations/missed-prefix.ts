import { pathsOfModel } from '../access/model-paths.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import type { PrefixedRelation } from '../contracts/relation.ts';
import { branchOf, keyTreeOf } from '../paths/key-tree.ts';
import { fail } from '../runtime/failures.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { readKey } from '../values/records.ts';

const SEPARATORS = ['.', '_', '__'];

/**
 * A row without the prefix may come from a query without that JOIN, and is then fine. This step
 * refuses the rows which show that the relation was meant to be read in another way.
 */
export function missedPrefixCheck(
  { prefix, isMany }: PrefixedRelation,
  related: ModelDefinition,
  { field, model, variant }: FieldScope,
): StepFunction {
  const name = prefix.replace(/[._]+$/, '');
  const foreignKeys = isMany ? [] : [`${name}_id`, `${name}Id`];
  const ownColumns = keyTreeOf(pathsOfModel(model, 'declared', variant));
  const columns = pathsOfModel(related, 'in', variant).flatMap(({ path }) => path.slice(0, 1));
  const otherSpellings = SEPARATORS.flatMap((separator) =>
    columns.map((column) => ({ separator, column: `${name}${separator}${column}` })),
  ).filter(({ column }) => !foreignKeys.includes(column) && !branchOf(ownColumns, column));

  return (value, _depth, call, row) => {
    if (value !== undefined) return value;
    const has = (column: string): boolean => readKey(row!, column) !== undefined;
    const refuse = (column: string, option: string): unknown =>
      fail('required', `is absent, but the row has ${column}; give ${field.owner} ${option}`);
    const other = otherSpellings.find(({ column }) => has(column));
    if (other) return refuse(other.column, `separator: '${other.separator}'`);
    const key = foreignKeys.find(has);
    const hasSource =
      key && call.options.sources?.some((each) => modelOfType(each?.type) === related);
    return hasSource ? refuse(key, `property: '${key}'`) : undefined;
  };
}
