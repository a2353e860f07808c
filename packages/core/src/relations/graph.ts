import type { Call, CallGraph } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import type { SourceName } from '../contracts/relation.ts';
import { boxed, Halt, isPending, pending, whenSettled } from '../issues/halt.ts';
import { combine } from '../runtime/failures.ts';
import { convertEach } from '../runtime/items.ts';
import { type Data, isObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { derivedFrom, RecordFinder } from './find-record.ts';
import { Join, type JoinPlan } from './join.ts';
import type { Table } from './table.ts';
import { type TableContext, Tables } from './tables.ts';
import { drive, type Task } from './task.ts';

/** What a model with relations leaves to the graph. */
export interface OwnerPlan {
  readonly model: ModelDefinition;
  readonly joins: readonly JoinPlan[];
  /** Its rules across fields and its `MAPPED` hook, which must see the relations. */
  readonly finish: StepFunction | undefined;
}

/** Instances of one model whose relations are yet to be set, and their records. */
export interface Owners extends OwnerPlan {
  readonly records: Data[];
  readonly instances: unknown[];
}

/** The first record that a prefixed relation met with some key, and what it was mapped to. */
export interface SharedRecord {
  readonly record: Data;
  readonly result: unknown;
}

export type GraphContext = Omit<TableContext, 'ownRecords' | 'pathOf'>;

/**
 * Links the instances of one call. Mapping a record only notes it here. Relations are then set a
 * level at a time, which needs no recursion, and gives each loader all the keys of a level at once.
 */
export class Graph implements CallGraph {
  /** The results of prefixed relations, by relation and key. */
  readonly shared = new Map<unknown, Map<unknown, SharedRecord>>();
  /** For models with `create`: the instance that was built from some values. */
  readonly built = new Map<unknown, unknown>();
  readonly #input: unknown;
  readonly #context: GraphContext;
  #level = new Map<ModelDefinition, Owners>();
  #latest: Owners | undefined;
  #tables: Tables | undefined;
  #finder: RecordFinder | undefined;

  constructor(input: unknown, context: GraphContext) {
    this.#input = input;
    this.#context = context;
  }

  note(plan: OwnerPlan, record: Data, instance: unknown): void {
    const owners = this.#latest?.model === plan.model ? this.#latest : this.#ownersFor(plan);
    owners.records.push(record);
    owners.instances.push(instance);
  }

  noteReplacement(record: Data, replacement: unknown): void {
    const isNew = isObject(replacement) && replacement !== record && !derivedFrom.has(replacement);
    if (isNew) derivedFrom.set(replacement, { record, prefix: '' });
  }

  #ownersFor({ model, joins, finish }: OwnerPlan): Owners {
    return (this.#latest = remember(this.#level, model, () => ({
      model,
      joins,
      finish,
      records: [],
      instances: [],
    })));
  }

  #takeLevel(): Map<ModelDefinition, Owners> {
    const level = this.#level;
    this.#level = new Map();
    this.#latest = undefined;
    for (const { model, instances } of level.values()) {
      if (model.options.create)
        instances.forEach((values, at) => (instances[at] = this.built.get(values) ?? values));
    }
    return level;
  }

  tableFor(name: SourceName, owner: string, ownerModel: ModelDefinition): Table {
    return this.#tables!.find(name, owner, ownerModel);
  }

  #find(): RecordFinder {
    const tables = [...this.#tables!.all.values()];
    return (this.#finder ??= new RecordFinder(
      this.#input,
      tables.map(({ name, records }) => [name, records]),
    ));
  }

  /** Puts the issues of a record where that record is. */
  locate(record: Data, failure: Halt): Halt {
    for (const issue of failure.issues) issue.path = this.#find().pathOf(record, issue.path);
    return failure;
  }

  /** Does something for each owner, side by side if it has to wait, and gives only its issues. */
  forEachOwner(records: readonly Data[], call: Call, action: (at: number) => unknown): unknown {
    return whenSettled(convertEach(records.length, action, call), (result) => {
      if (!(result instanceof Halt)) return undefined;
      for (const issue of result.issues) {
        const [at, ...inner] = issue.path;
        issue.path = this.#find().pathOf(records[at as number]!, inner);
      }
      return result;
    });
  }

  /** Sets every relation. It stops after the first level that has issues. */
  *link(call: Call): Task {
    const ownRecords = this.#takeLevel();
    const pathOf: TableContext['pathOf'] = (record) => this.#find().pathOf(record);
    this.#tables = new Tables({ ...this.#context, ownRecords, pathOf });
    const unfinished: Owners[] = [];
    for (let level = ownRecords; level.size > 0; level = this.#takeLevel()) {
      const joins: Join[] = [];
      for (const owners of level.values()) {
        if (owners.finish) unfinished.push(owners);
        for (const plan of owners.joins) joins.push(new Join(plan, owners, this));
      }
      const failure = (yield* loadAll(joins, call)) ?? (yield* linkAll(joins, call));
      if (failure) return failure;
    }
    // What was reached last is finished first, so that a parent's hook sees finished children.
    for (const { records, instances, finish } of unfinished.reverse()) {
      const failure = yield this.forEachOwner(records, call, (at) =>
        finish!(instances[at], 0, call, records[at], instances[at] as Data),
      );
      if (failure instanceof Halt) return failure;
    }
    return undefined;
  }
}

/** The loaders of one level run side by side. */
function* loadAll(joins: readonly Join[], call: Call): Task {
  let results = joins.filter((join) => join.hasLoader).map((join) => drive(join.load(call)));
  if (results.some(isPending)) {
    const all = Promise.all(results.map((result) => Promise.resolve(boxed(result))));
    results = (yield pending(
      all.then((settled) => [settled.map(([result]) => result)]),
    )) as unknown[];
  }
  return results
    .filter((result) => result instanceof Halt)
    .reduce<Halt | undefined>(combine, undefined);
}

function* linkAll(joins: readonly Join[], call: Call): Task {
  for (const join of joins) {
    const failure = yield* join.link(call);
    if (failure) return failure;
  }
  return undefined;
}

export function graphOf(call: Call): Graph | undefined {
  return call.graph as Graph | undefined;
}
