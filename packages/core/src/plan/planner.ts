import type { Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { Direction, ModelNode, ModelRole, PlanNode } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import type { RelationPlanning } from '../contracts/relation.ts';
import { DefinitionError } from '../issues/errors.ts';
import { formatPath } from '../paths/path.ts';
import { remember } from '../values/remember.ts';
import { planModel } from './plan-model.ts';
import { PlannerAt } from './type-context.ts';
import { planModelsWithin, planUntypedOutput } from './untyped.ts';

/** Plans each model once for each of its roles. */
export class CachingPlanner implements Planner {
  readonly untypedOutput: PlanNode = planUntypedOutput(this);
  readonly modelsWithin: PlanNode = planModelsWithin(this);
  relations: RelationPlanning | undefined;
  #models = new WeakMap<ModelDefinition, Map<string, ModelNode>>();
  #unfinished: (() => void)[] = [];
  #mistakes = new Set<string>();

  constructor(
    readonly variant: Variant,
    readonly direction: Direction,
    readonly facing: (direction: Direction) => Planner,
  ) {}

  root(type: unknown): PlanNode {
    return this.complete(() => this.nested(type));
  }

  nested(type: unknown): PlanNode {
    const { strict = false, ignoreCase = false } = this.variant;
    const include = this.direction === 'out' ? this.variant.include : [];
    const placement = {
      owner: 'the type of the call',
      strict,
      nullableItems: false,
      isOptional: false,
      ignoreCase,
      include,
    };
    return new PlannerAt(this, placement).plan(type);
  }

  rootModel(model: ModelDefinition, include: readonly string[] = []): ModelNode {
    return (
      (include.length === 0 && this.#models.get(model)?.get('')) ||
      this.complete(() => this.model(model, {}, include))
    );
  }

  note(mistake: string): void {
    this.#mistakes.add(mistake);
  }

  model(model: ModelDefinition, role: ModelRole, include: readonly string[]): ModelNode {
    const key =
      (role.isFlattened ? '.' : formatPath(role.tagPath ?? [])) +
      (include.length > 0 ? JSON.stringify(include) : '');
    const byRole = remember(this.#models, model, () => new Map<string, ModelNode>());
    return remember(byRole, key, () => {
      const node = { kind: 'model', expected: 'object' } as ModelNode;
      this.#unfinished.push(() => {
        for (const mistake of model.mistakes) this.note(mistake);
        Object.assign(node, planModel(model, this, role, include));
      });
      return node;
    });
  }

  complete<Node>(start: () => Node): Node {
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
