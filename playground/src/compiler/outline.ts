import ts from 'typescript';
import type { Declared, Named } from './contract.ts';

function named(name: ts.Node | undefined): Named[] {
  if (!name || !(ts.isMemberName(name) || ts.isStringLiteral(name))) return [];
  return [{ name: name.text, from: name.getStart(), to: name.end }];
}

/** The keys of the `fields` that `defineMapping` is given. */
function fieldsIn(node: ts.Node): Named[] | undefined {
  if (
    ts.isPropertyAssignment(node) &&
    named(node.name)[0]?.name === 'fields' &&
    ts.isObjectLiteralExpression(node.initializer)
  )
    return node.initializer.properties.flatMap(({ name }) => named(name));
  return ts.forEachChild(node, fieldsIn);
}

function declaredBy(statement: ts.Statement): Declared[] {
  const declared = (name: ts.Node | undefined, members: Named[] = []): Declared[] =>
    named(name).map((place) => ({ ...place, members }));
  const isAmbient = (node: ts.Declaration): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) !== 0;

  if (ts.isClassDeclaration(statement) && !isAmbient(statement)) {
    const members = statement.members.flatMap(({ name }) => named(name));
    return declared(statement.name, members);
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations
    .filter((variable) => !isAmbient(variable))
    .flatMap((variable) => declared(variable.name, fieldsIn(variable)));
}

export function outlineOf(file: ts.SourceFile): Declared[] {
  return file.statements.flatMap(declaredBy);
}
