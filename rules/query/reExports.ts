// Follows a name through the files that only pass it on. The type checker cannot: it skips the files in
// between, and it loses the name at a package, since no package is read.

import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import { pathOf, type Codebase, type Import } from './Codebase.ts';

/** What a file exports, and the name that this has in the module it came from. */
type Relay = readonly [exported: string, original: string];

/** The imports, in other files, through which the names of `start` reach it. */
export function importsBehind(start: Import, codebase: Codebase): Import[] {
  const seen = new Set<string>();
  const follow = ({ kind, target }: Import, name: string): Import[] => {
    const file = kind === 'file' ? codebase.file(target) : undefined;
    if (!file || seen.has(`${target} ${name}`)) return [];
    seen.add(`${target} ${name}`);
    return codebase.importsOf(file).flatMap((next) => {
      if (isStar(next.node)) return followStar(file, next, name);
      return relaysOf(next.node)
        .filter(([exported]) => name === '*' || exported === '*' || exported === name)
        .flatMap(([, original]) => [next, ...follow(next, original)]);
    });
  };
  const followStar = (file: SourceFile, star: Import, name: string): Import[] => {
    const source = star.kind === 'file' ? codebase.file(star.target) : undefined;
    if (name === '*' || (source && exportsName(source, name))) return [star, ...follow(star, name)];
    if (exportsName(file, name)) return [];
    // No file that we have read declares the name, so it may come from any module that we have not.
    const further = follow(star, name);
    return !source || further.length > 0 ? [star, ...further] : [];
  };
  return start.names.flatMap((name) => follow(start, name));
}

/** The files that declare what an import names. */
export function originsOf({ target, names }: Import, codebase: Codebase): string[] {
  const exported = [...(codebase.file(target)?.getExportedDeclarations() ?? [])];
  return exported.flatMap(([name, declarations]) =>
    names.includes('*') || names.includes(name) ? declarations.map(pathOf) : [],
  );
}

function isStar(node: Node): boolean {
  return Node.isExportDeclaration(node) && node.isNamespaceExport() && !node.getNamespaceExport();
}

function exportsName(file: SourceFile, name: string): boolean {
  return file.getExportSymbols().some((symbol) => symbol.getName() === name);
}

function relaysOf(node: Node): Relay[] {
  if (Node.isExportDeclaration(node)) {
    const namespace = node.getNamespaceExport();
    if (namespace) return [[namespace.getName(), '*']];
    return node.getNamedExports().map((one) => [one.compilerNode.name.text, one.getName()]);
  }
  const relay = (local: string | undefined, original: string): Relay[] =>
    local ? exportsOf(local, node.getSourceFile()).map((exported) => [exported, original]) : [];
  if (Node.isImportDeclaration(node)) {
    return [
      ...relay(node.getDefaultImport()?.getText(), 'default'),
      ...relay(node.getNamespaceImport()?.getText(), '*'),
      ...node.getNamedImports().flatMap((one) => relay(one.compilerNode.name.text, one.getName())),
    ];
  }
  const parent = node.getParent();
  if (Node.isImportEqualsDeclaration(parent) || Node.isVariableDeclaration(parent))
    return parent.isExported() ? [[parent.getName(), '*']] : relay(parent.getName(), '*');
  return exportsOf(node.getText(), node.getSourceFile()).map((exported) => [exported, '*']);
}

/** The names under which a file exports this very expression, unchanged. */
function exportsOf(code: string, file: SourceFile): string[] {
  return file.getStatements().flatMap((statement) => {
    if (Node.isExportDeclaration(statement) && !statement.hasModuleSpecifier())
      return statement
        .getNamedExports()
        .flatMap((one) => (one.getName() === code ? one.compilerNode.name.text : []));
    if (
      Node.isExportAssignment(statement) &&
      `${statement.getExpression().getText()}.`.startsWith(`${code}.`)
    )
      return statement.isExportEquals() ? '*' : 'default';
    if (Node.isVariableStatement(statement) && statement.hasExportKeyword())
      return statement
        .getDeclarations()
        .flatMap((one) => (one.getInitializer()?.getText() === code ? one.getName() : []));
    const assignment = statement
      .asKind(SyntaxKind.ExpressionStatement)
      ?.getExpressionIfKind(SyntaxKind.BinaryExpression);
    const commonJs = assignment && /^(?:module\.)?exports(?:\.(\w+))?$/.exec(assignment.getLeft().getText());
    if (!commonJs) return [];
    const value = assignment.getRight();
    if (!Node.isObjectLiteralExpression(value)) return value.getText() === code ? (commonJs[1] ?? '*') : [];
    return value.getProperties().flatMap((one) => {
      if (one.getLastChild()?.getText() !== code) return [];
      return Node.isSpreadAssignment(one) ? '*' : one.getName();
    });
  });
}
