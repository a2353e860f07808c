import {
  type compile,
  type JSONValue,
  TreeInterpreter,
  TYPE_EXPREF,
  TYPE_OBJECT,
} from '@jmespath-community/jmespath';
import { type Data, isObject, isRecord } from '@mapwright/core/values';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { isSameValue } from '../../values/same.ts';
import { childOf } from '../read-own.ts';
import { writeMember } from '../write-member.ts';
import { spendOnFunction, spendOnWhole } from './jmespath-costs.ts';
import { correctFunctions } from './jmespath-functions.ts';

type JmesNode = ReturnType<typeof compile>;
type Library = typeof TreeInterpreter;
type Visited = ReturnType<Library['visit']>;

interface Evaluation {
  readonly root: unknown;
  readonly budget: Budget;
  readonly place: Place;
  readonly variables: Map<string, unknown>[];
}

/** The library's interpreter, made to pay for its work and to keep away from prototypes. */
export class GuardedInterpreter {
  private readonly library = new (TreeInterpreter.constructor as new () => Library)();
  readonly runtime = this.library.runtime;
  private readonly visitInLibrary = this.library.visit.bind(this.library);
  private readonly references = new WeakSet();
  private current: Evaluation | undefined;

  constructor() {
    this.library.visit = (node, value) => this.visit(node, value) as Visited;
    // The library takes any object with the key `expref` for code.
    const types = this.runtime as unknown as { getTypeName(value: unknown): unknown };
    const typeOf = types.getTypeName.bind(types);
    types.getTypeName = (value) => {
      if (!isObject(value) || Array.isArray(value)) return typeOf(value);
      return this.references.has(value) ? TYPE_EXPREF : TYPE_OBJECT;
    };
    correctFunctions(this.runtime, {
      visit: (node, value) => this.visit(node as JmesNode, value),
      areEqual: (first, second) =>
        isSameValue(first, second, this.current!.budget, this.current!.place),
    });
  }

  run(tree: JmesNode, root: unknown, budget: Budget, place: Place): unknown {
    const outer = this.current;
    this.current = { root, budget, place, variables: [] };
    try {
      return this.visit(tree, root);
    } finally {
      this.current = outer;
    }
  }

  private visit(node: JmesNode, value: unknown): unknown {
    const { root, budget, place, variables } = this.current!;
    budget.spend(1, place);
    // oxlint-disable-next-line typescript/switch-exhaustiveness-check -- the library does the rest
    switch (node.type) {
      case 'Field':
        return childOf(value, node.name) ?? null;
      case 'Root':
        return root;
      case 'MultiSelectHash': {
        const result: Data = {};
        for (const each of node.children)
          writeMember(result, each.name, this.visit(each.value, value));
        return result;
      }
      case 'ExpressionReference': {
        const reference = { ...node.child };
        this.references.add(reference);
        return reference;
      }
      case 'LetExpression': {
        const { bindings, expression } = node;
        variables.unshift(
          new Map(bindings.map((each) => [each.variable, this.visit(each.reference, value)])),
        );
        const result = this.visit(expression, value);
        variables.shift();
        return result;
      }
      case 'Variable': {
        const scope = variables.find((each) => each.has(node.name));
        if (!scope) throw new Error(`unknown variable $${node.name}`);
        return scope.get(node.name);
      }
      case 'Function': {
        const given = node.children.map((child) => this.visit(child, value));
        spendOnFunction(node.name, given, budget, place);
        return this.runtime.callFunction(node.name, given as JSONValue[]);
      }
      case 'Flatten': {
        const items = this.visit(node.child, value);
        if (!Array.isArray(items)) return null;
        for (const item of items) budget.spend(Array.isArray(item) ? item.length + 1 : 1, place);
        return items.flat();
      }
      case 'Slice': {
        if (typeof value !== 'string') {
          if (Array.isArray(value)) budget.spend(value.length >> 3, place);
          return this.visitInLibrary(node, value as JSONValue);
        }
        budget.spend(value.length, place);
        // The library would count the ends in code units.
        return (this.visitInLibrary(node, Array.from(value)) as string[]).join('');
      }
      default:
        return this.visitInLibrary(this.withPayments(node, value), value as JSONValue);
    }
  }

  /** The library compares values and lists their keys without visiting a node. */
  private withPayments(node: JmesNode, value: unknown): JmesNode {
    const { budget, place } = this.current!;
    const tested = (child: JmesNode): JmesNode =>
      ({ type: 'Tested', child }) as unknown as JmesNode;
    const known = (result: unknown): JmesNode => ({ type: 'Literal', value: result as JSONValue });
    if ((node.type as string) === 'Tested') {
      const result = this.visit((node as { child: JmesNode }).child, value);
      if (isRecord(result)) budget.spend(Object.keys(result).length, place);
      return known(result);
    }
    // oxlint-disable-next-line typescript/switch-exhaustiveness-check -- the rest need nothing
    switch (node.type) {
      case 'Comparator': {
        const sides = [this.visit(node.left, value), this.visit(node.right, value)];
        if (typeof sides[0] === typeof sides[1] && !sides.includes(null))
          for (const side of sides) spendOnWhole(side, budget, place);
        return { ...node, left: known(sides[0]), right: known(sides[1]) };
      }
      case 'OrExpression':
      case 'AndExpression':
        return { ...node, left: tested(node.left) };
      case 'NotExpression':
        return { ...node, child: tested(node.child) };
      case 'Ternary':
      case 'FilterProjection':
        return { ...node, condition: tested(node.condition) };
      default:
        return node;
    }
  }
}
