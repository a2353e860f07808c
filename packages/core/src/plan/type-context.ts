import { selectFields } from '../access/select-fields.ts';
import { shownPart } from '../access/shown-part.ts';
import type { Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Converter, Direction, ListNode, ModelRole, PlanNode } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import type { Placement, TypeContext } from '../contracts/type-definition.ts';
import { DefinitionError } from '../issues/errors.ts';
import { andThen } from '../issues/halt.ts';
import { modelOfType, resolveType } from '../types/resolve-type.ts';
import { type Data, isObject } from '../values/records.ts';

/** Deeper than this, a type without models in it can only be one that contains itself. */
const MAX_TYPE_NESTING = 32;

const NEVER_RUN: PlanNode = { kind: 'scalar', expected: '', convert: () => undefined };

/** A planner, seen from one place in a declaration. */
export class PlannerAt implements TypeContext {
  readonly owner: string;
  readonly strict: boolean;
  readonly nullableItems: boolean;
  readonly isOptional: boolean;
  readonly ignoreCase: boolean;
  readonly include: readonly string[];
  readonly direction: Direction;
  readonly #planner: Planner;
  #nesting = 0;

  constructor(
    planner: Planner,
    placement: Placement,
    strict = placement.strict,
    isOptional = placement.isOptional,
  ) {
    this.owner = placement.owner;
    this.strict = strict;
    this.nullableItems = placement.nullableItems;
    this.isOptional = isOptional;
    this.ignoreCase = placement.ignoreCase;
    this.include = placement.include;
    this.direction = planner.direction;
    this.#planner = planner;
  }

  get variant(): Variant {
    return this.#planner.variant;
  }

  get untypedOutput(): PlanNode {
    return this.#planner.untypedOutput;
  }

  writingModelsIn(produce: Converter): PlanNode {
    const { modelsWithin } = this.#planner;
    return {
      kind: 'composite',
      expected: 'a value',
      build(link): Converter {
        const write = link(modelsWithin);
        return (value, depth, call) => {
          const result = produce(value, depth, call);
          return isObject(result) ? andThen(result, (given) => write(given, depth, call)) : result;
        };
      },
    };
  }

  shownPart(value: Data): Data {
    return shownPart(value, this.#planner.variant);
  }

  plan(type: unknown, role: ModelRole & { strict?: boolean } = {}): PlanNode {
    const resolved = resolveType(type);
    if (resolved.kind === 'invalid') return this.mistake(resolved.mistake);
    if (resolved.kind === 'model') return this.#planner.model(resolved.model, role, this.include);
    if (this.#nesting >= MAX_TYPE_NESTING) {
      throw new DefinitionError([`${this.owner}: a type can contain itself only through a model`]);
    }
    const isOptional = this.#nesting === 0 ? this.isOptional : this.nullableItems;
    const inner = new PlannerAt(this.#planner, this, role.strict, isOptional);
    inner.#nesting = this.#nesting + 1;
    return resolved.plan(inner);
  }

  planRows(list: ListNode, itemType: unknown): PlanNode {
    const model =
      list.item.kind === 'model' && this.direction === 'in' ? modelOfType(itemType) : undefined;
    const resolved = this.direction === 'in' ? resolveType(itemType) : undefined;
    const isUnion = resolved?.kind === 'union' || resolved?.kind === 'alternatives';
    const folding = (isUnion ? resolved.parts.map(modelOfType) : []).find((member) =>
      member?.relations?.foldsRows(member, this.#planner.variant),
    );
    if (folding)
      return this.mistake(`a list of ${resolved!.name} cannot fold the rows of ${folding.name}`);
    return model?.relations?.planRows(list, model, this.#planner) ?? list;
  }

  fieldsOf(model: ModelDefinition): readonly Field[] {
    return selectFields(model, 'in', this.#planner.variant);
  }

  mistake(message: string): PlanNode {
    this.#planner.note(`${this.owner}: ${message}`);
    return NEVER_RUN;
  }
}
