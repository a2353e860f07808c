/** The tree that Jexl's parser builds. */
export type Syntax =
  | { readonly type: 'Literal'; readonly value: string | number | boolean }
  | {
      readonly type: 'Identifier';
      readonly value: string;
      readonly from?: Syntax;
      readonly relative?: boolean;
    }
  | { readonly type: 'ArrayLiteral'; readonly value: readonly Syntax[] }
  | { readonly type: 'ObjectLiteral'; readonly value: Readonly<Record<string, Syntax>> }
  | { readonly type: 'UnaryExpression'; readonly right: Syntax }
  | {
      readonly type: 'BinaryExpression';
      readonly operator: string;
      readonly left: Syntax;
      readonly right: Syntax;
    }
  | {
      readonly type: 'ConditionalExpression';
      readonly test: Syntax;
      readonly consequent: Syntax | null;
      readonly alternate: Syntax;
    }
  | { readonly type: 'FilterExpression'; readonly subject: Syntax; readonly expr: Syntax }
  | {
      readonly type: 'FunctionCall';
      readonly pool: 'functions' | 'transforms';
      readonly name: string;
      readonly args: readonly Syntax[];
    };

export function childrenOf(node: Syntax): readonly Syntax[] {
  switch (node.type) {
    case 'Literal':
      return [];
    case 'Identifier':
      return node.from ? [node.from] : [];
    case 'ArrayLiteral':
    case 'ObjectLiteral':
      return Object.values(node.value);
    case 'UnaryExpression':
      return [node.right];
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, ...(node.consequent ? [node.consequent] : []), node.alternate];
    case 'FilterExpression':
      return [node.subject, node.expr];
    case 'FunctionCall':
      return node.args;
  }
}

/** Whether a node is this name on its own, and not as a key of something else. */
export function isName(node: Syntax | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.value === name && !node.from && !node.relative;
}

/** A node and all below it. */
export function nodesIn(root: Syntax): Syntax[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...childrenOf(node));
  return nodes;
}

/** Whether `.key` appears, other than in a filter of its own. */
export function readsItem(node: Syntax): boolean {
  if (node.type === 'FilterExpression') return readsItem(node.subject);
  return (node.type === 'Identifier' && !!node.relative) || childrenOf(node).some(readsItem);
}
