import { remember } from '../values/remember.ts';
import type { Path } from './path.ts';

export interface SourcePath {
  readonly path: Path;
  readonly ignoreCase: boolean;
  /** The path is one key, and stands for every key that begins with it. */
  readonly isPrefix?: boolean;
}

/** The keys that a model reads, at one level of its source. */
export interface KeyTree {
  readonly exact: Map<string, KeyTree>;
  /** By lower-case key, for the fields that ignore case. */
  readonly folded: Map<string, KeyTree>;
  readonly prefixes: SourcePath[];
  /** A field takes the whole value, so the keys inside are its business. */
  isLeaf: boolean;
  /** Its keys are positions. */
  isList: boolean;
}

function emptyTree(): KeyTree {
  return { exact: new Map(), folded: new Map(), prefixes: [], isLeaf: false, isList: false };
}

const LEAF: KeyTree = { ...emptyTree(), isLeaf: true };

export function keyTreeOf(paths: readonly SourcePath[]): KeyTree {
  const root = emptyTree();
  for (const { path, ignoreCase } of paths.filter(({ isPrefix }) => !isPrefix)) {
    let tree = root;
    for (const step of path) {
      const key = String(step);
      tree.isList = typeof step === 'number';
      const branch = branchOf(tree, key) ?? emptyTree();
      tree.exact.set(key, branch);
      tree = ignoreCase ? remember(tree.folded, key.toLowerCase(), () => branch) : branch;
    }
    tree.isLeaf = true;
  }
  root.prefixes.push(...paths.filter(({ isPrefix }) => isPrefix));
  return root;
}

function begins(key: string, { path: [prefix], ignoreCase }: SourcePath): boolean {
  return ignoreCase
    ? key.toLowerCase().startsWith(String(prefix).toLowerCase())
    : key.startsWith(String(prefix));
}

export function branchOf(tree: KeyTree, key: string): KeyTree | undefined {
  const branch =
    tree.exact.get(key) ?? (tree.folded.size ? tree.folded.get(key.toLowerCase()) : undefined);
  return branch ?? (tree.prefixes.some((prefix) => begins(key, prefix)) ? LEAF : undefined);
}
