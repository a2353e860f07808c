import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../types/compile.ts';

const DIST = join(ROOT, 'dist');
const printer = ts.createPrinter({ removeComments: true });

/** The built declaration file of each import path. */
export const ENTRIES = Object.entries<{ require?: string }>(
  JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).exports,
).flatMap(([path, { require }]) =>
  require
    ? [{ name: path.slice(2) || 'index', file: join(ROOT, require.replace(/cjs$/, 'd.ts')) }]
    : [],
);

const program = ts.createProgram(
  ENTRIES.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();

const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The top-level statements of ours that declare a symbol. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (resolved(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && parent.fileName.startsWith(DIST));
}

export function exportsOf(file: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker
    .getExportsOfModule(module)
    .map((symbol) => ({
      name: symbol.name,
      isValue: !!(resolved(symbol).flags & ts.SymbolFlags.Value),
      statements: statementsOf(symbol),
      comment: ts.displayPartsToString(resolved(symbol).getDocumentationComment(checker)),
    }))
    .sort((first, second) => (first.name < second.name ? -1 : 1));
}

/** Statements, with all those that they refer to, as text. The ones in `known` are left out and added to it. */
export function printWithReferences(statements: ts.Node[], known: Set<ts.Node>): string[] {
  const found: ts.Node[] = [];
  const add = (statement: ts.Node) =>
    known.has(statement) || (known.add(statement), found.push(statement));
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) statementsOf(symbol).forEach(add);
    ts.forEachChild(node, visit);
  };
  statements.forEach(add);
  for (const statement of found) visit(statement);
  const nameOf = (text: string) => /^(?:declare )?(?:abstract )?\w+ ([\w$]+)/.exec(text)![1];
  return (
    found
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      // The bundler numbers names that clash.
      .map((text) => text.replace(/(?<=\w)\$\d+\b/g, ''))
      .sort((first, second) => nameOf(first).localeCompare(nameOf(second), 'en'))
  );
}
