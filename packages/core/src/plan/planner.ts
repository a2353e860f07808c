import { DefinitionError } from '../issues/errors.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import { formatPath } from '../paths/path.ts';
import type { RelationPlanning } from '../relations/relation.ts';
import { modelOfType, resolveType } from '../types/resolve-type.ts';
import type { Placement, TypeContext } from '../types/type.ts';
import { remember } from '../values/remember.ts';
import type { Direction, ModelNode, PlanNode } from './nodes.ts';
import { planModel } from './plan-model.ts';
import { selectFields } from './select-fields.ts';
import { planUntypedOutput } from './untyped.ts';
import type { Variant } from './variant.ts';

/** Deeper than this, a type without models in it can only be one that contains itself. */
const MAX_TYPE_NESTING = 32;

const NEVER_RUN: PlanNode = { kind: 'scalar', expected: '', convert: () => undefined };

/** Plans types for one variant and direction, and keeps the plans of models. */
export class Planner {
  readonly untypedOutput: PlanNode = planUntypedOutput(this);
  /** Set once a model with relations has been planned for input. */
  relations: RelationPlanning | undefined;
  #models = new WeakMap<ModelDefinition, Map<string, ModelNode>>();
  #unfinished: (() => void)[] = [];
  #mistakes = new Set<string>();

  constructor(
    readonly variant: Variant,
    readonly direction: Direction,
    /** The planner for the same variant in another direction. */
    readonly facing: (direction: Direction) => Planner,
  ) {}

  /** The plan of a call's type. Throws one error with the mistakes of every model that it reaches. */
  root(type: unknown): PlanNode {
    return this.#complete(() =>
      this.contextAt(this.#rootPlacement(this.variant.include)).plan(type),
    );
  }

  rootModel(model: ModelDefinition, include: readonly string[] = []): ModelNode {
    return (
      (include.length === 0 && this.#models.get(model)?.get('')) ||
      this.#complete(() => this.#model(model, this.#rootPlacement(include)))
    );
  }

  note(mistake: string): void {
    this.#mistakes.add(mistake);
  }

  contextAt(placement: Placement, nesting = 0): TypeContext {
    const { owner, strict, nullableItems, ignoreCase, include } = placement;
    const context: TypeContext = {
      ...placement,
      direction: this.direction,
      planRows: (list, itemType) => {
        const model =
          list.item.kind === 'model' && this.direction === 'in' ? modelOfType(itemType) : undefined;
        return model?.relations?.planRows(list, model, this) ?? list;
      },
      fieldsOf: (model) => selectFields(model, 'in', this.variant),
      mistake: (message) => {
        this.note(`${owner}: ${message}`);
        return NEVER_RUN;
      },
      plan: (type, changes) => {
        const inner = { owner, strict, nullableItems, ignoreCase, include, ...changes };
        const resolved = resolveType(type);
        if (resolved.kind === 'invalid') return context.mistake(resolved.mistake);
        if (resolved.kind === 'model') return this.#model(resolved.model, inner);
        if (nesting < MAX_TYPE_NESTING) return resolved.plan(this.contextAt(inner, nesting + 1));
        throw new DefinitionError([`${owner}: a type can contain itself only through a model`]);
      },
    };
    return context;
  }

  #rootPlacement(include: readonly string[]): Placement {
    const { strict = false, ignoreCase = false } = this.variant;
    return {
      owner: 'the type of the call',
      strict,
      nullableItems: false,
      ignoreCase,
      include: this.direction === 'out' ? include : [],
    };
  }

  /** The node is handed out empty and filled later, so that models can refer to each other. */
  #model(model: ModelDefinition, placement: Placement): ModelNode {
    const { isFlattened, tagPath = [], include } = placement;
    const role =
      (isFlattened ? '.' : formatPath(tagPath)) +
      (include.length > 0 ? JSON.stringify(include) : '');
    const byRole = remember(this.#models, model, () => new Map<string, ModelNode>());
    return remember(byRole, role, () => {
      const node = { kind: 'model', expected: 'object' } as ModelNode;
      this.#unfinished.push(() => {
        for (const mistake of model.mistakes) this.note(mistake);
        Object.assign(node, planModel(model, placement, this));
      });
      return node;
    });
  }

  #complete<Node>(start: () => Node): Node {
    try {
      const node = start();
      for (const finish of this.#unfinished) finish();
      if (this.#mistakes.size > 0) throw new DefinitionError([...this.#mistakes]);
      return node;
    } catch (error) {
      // No plan may survive that points to a broken one.
      this.#models = new WeakMap();
      throw error;
    } finally {
      this.#unfinished = [];
      this.#mistakes = new Set();
    }
  }
}
