import { pathsOfModel } from '../access/model-paths.ts';
import { selectFields } from '../access/select-fields.ts';
import type { Call, Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type {
  Converter,
  FieldPlan,
  PlanNode,
  Step,
  StepFunction,
  Write,
} from '../contracts/nodes.ts';
import type { FieldScope } from '../contracts/planning.ts';
import type { KeyNames, PrefixedRelation } from '../contracts/relation.ts';
import { Halt, SKIPPED, whenSettled } from '../issues/halt.ts';
import { branchOf, keyTreeOf } from '../paths/key-tree.ts';
import type { Path } from '../paths/path.ts';
import { spellPath } from '../paths/read-path.ts';
import { conditionSteps, finishingSteps } from '../plan/input-field.ts';
import { planPropertyWrite } from '../plan/property-access.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { type Data, writeKey } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { mapGroups } from './fold.ts';
import { graphOf, type SharedRecord } from './graph.ts';
import { type KeyReader, keyReader } from './keys.ts';
import { missedPrefixCheck } from './missed-prefix.ts';
import { columnPicker, folded, haveSameRows, rowsOf } from './prefixed-rows.ts';

/** Rows are told apart before they are mapped, so such a key cannot come from users' code. */
export function rowKeyReader(
  names: KeyNames,
  model: ModelDefinition,
  { variant, field, context }: FieldScope,
): KeyReader {
  const reader = keyReader(names, model, variant, field.owner, true);
  if (reader.needsInstance)
    context.mistake(`the key of ${model.name} has a transformer; name its column instead`);
  return reader;
}

/** Whether a row has a record in it. All null is the empty side of a LEFT JOIN; all zeros is not. */
function presenceTest(
  related: ModelDefinition,
  { variant }: FieldScope,
): (columns: Data) => boolean {
  const declared = keyTreeOf(pathsOfModel(related, 'declared', variant));
  return (columns) =>
    Object.keys(columns).some((name) => columns[name] !== null && branchOf(declared, name));
}

/** Maps a record once for each key in a call. Its issues are reported once, too. */
function mapShared(
  relation: PrefixedRelation,
  key: unknown,
  record: Data,
  call: Call,
  mapRecord: () => unknown,
): unknown {
  const graph = graphOf(call);
  if (!graph) return mapRecord();
  const results = remember(graph.shared, relation, () => new Map<unknown, SharedRecord>());
  const known = results.get(key);
  if (!known) {
    call.trial?.ifLost.push(() => results.delete(key));
    return remember(results, key, () => ({ record, result: mapRecord() })).result;
  }
  // Such a child's key, like a line number, may be unique only within its parent.
  if (relation.name === 'OneToMany' && !haveSameRows(known.record, record)) return mapRecord();
  return whenSettled(known.result, (result) => (result instanceof Halt ? SKIPPED : result));
}

function planKeyed(
  relation: PrefixedRelation,
  related: ModelDefinition,
  node: PlanNode,
  scope: FieldScope,
): PlanNode {
  const reader = rowKeyReader(relation.relatedKey!, related, scope);
  const hasRecord = presenceTest(related, scope);
  return {
    kind: 'composite',
    expected: 'object',
    build(link): Converter {
      const convert = link(node);
      return (columns, depth, call) => {
        const rows = rowsOf(columns as Data).filter(hasRecord);
        const mapGroup = (record: Data, key: unknown): unknown =>
          mapShared(relation, key, record, call, () => convert(record, depth, call));
        const results = mapGroups(
          relation.isMany ? rows : [columns as Data],
          reader,
          call,
          mapGroup,
        );
        return relation.isMany
          ? results
          : whenSettled(results, (list) => (list instanceof Halt ? list : (list as unknown[])[0]));
      };
    },
  };
}

export function planPrefixedInput(
  relation: PrefixedRelation,
  related: ModelDefinition,
  scope: FieldScope,
): FieldPlan {
  const { field, model, variant, context } = scope;
  const { prefix } = relation;
  const pick = columnPicker(prefix, context.ignoreCase);
  const hasRecord = presenceTest(related, scope);
  const nullIfEmpty: StepFunction = (columns) => (hasRecord(columns as Data) ? columns : null);
  const emptySide: Step[] = relation.isMany
    ? []
    : [{ kind: 'apply', role: 'emptySide', on: 'value', run: nullIfEmpty }];
  const node = context.plan(relation.related);
  const type = relation.relatedKey ? planKeyed(relation, related, node, scope) : node;
  const firstColumn = pathsOfModel(related, 'in', variant)[0]?.path[0] ?? '';
  return {
    field,
    read: {
      kind: 'custom',
      read(source) {
        const rows = rowsOf(source)
          .map(pick)
          .filter((columns) => !!columns);
        return rows.length > 0 ? folded(rows) : undefined;
      },
    },
    steps: [
      ...conditionSteps(scope),
      {
        kind: 'apply',
        role: 'presence',
        on: 'empty',
        run: missedPrefixCheck(relation, related, scope),
      },
      ...emptySide,
      { kind: 'convert', type },
      ...finishingSteps(scope, 'object'),
    ],
    write: planPropertyWrite(field, model, variant),
    locate: ([column = firstColumn, ...inner], source): Path => [
      ...spellPath(source, [`${prefix}${column}`], context.ignoreCase),
      ...inner,
    ],
  };
}

/** What a model writes to a row, with the columns of the records inside it. A model in itself has no end. */
function columnsOf(
  model: ModelDefinition,
  variant: Variant,
  outer: readonly ModelDefinition[] = [],
): string[] {
  if (outer.includes(model)) return [];
  const own = pathsOfModel(model, 'out', variant).flatMap(({ path, isPrefix }) =>
    isPrefix ? [] : [String(path[0])],
  );
  const inner = selectFields(model, 'out', variant).flatMap(({ options: { relation } }) => {
    if (relation?.kind !== 'prefixed' || relation.isMany) return [];
    const related = modelOfType(relation.related);
    const columns = related ? columnsOf(related, variant, [...outer, model]) : [];
    return columns.map((column) => relation.prefix + column);
  });
  return [...own, ...inner];
}

/** Writes the related record's keys with the prefix. Null goes back as the empty side of a LEFT JOIN. */
export function planPrefixedWrite(
  { prefix }: PrefixedRelation,
  related: ModelDefinition,
  { variant }: FieldScope,
): Write {
  const columns = columnsOf(related, variant);
  return {
    kind: 'custom',
    write(output, value) {
      const entries =
        value === null ? columns.map((column) => [column, null]) : Object.entries(value as Data);
      for (const [column, cell] of entries) writeKey(output, `${prefix}${column as string}`, cell);
    },
  };
}
