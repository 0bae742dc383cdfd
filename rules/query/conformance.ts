// Conformance is what a declaration says it extends or implements, followed by symbol. The type checker
// cannot answer this: `isAssignableTo` accepts a look-alike, and `getBaseTypes` ignores `implements`.

import { Node, SyntaxKind } from 'ts-morph';
import { Codebase } from './Codebase.ts';
import { importsBehind } from './reExports.ts';
import type { Item, Predicate, Selection } from './Selection.ts';

/** Whether an item conforms to every one of `targets`: through any ancestors, unless `direct`. */
export function conformTo(
  targets: Selection<Item> | readonly Selection<Item>[],
  { direct = false } = {},
): Predicate<Item> {
  const wanted = [targets].flat().flatMap(({ items }) => items.map(({ node }) => node));
  return ({ node }) => {
    // Iterating a Set visits what is added on the way, and only once, so a cycle ends.
    const ancestors = new Set([node, ...declarationsOf(node)].flatMap(parentsOf));
    for (const ancestor of ancestors) {
      // An alias is another name for its parents, and not a generation of its own.
      if (!direct || Node.isTypeAliasDeclaration(ancestor))
        for (const parent of parentsOf(ancestor)) ancestors.add(parent);
    }
    return wanted.every((target) => ancestors.has(target));
  };
}

/** What a name, or a declaration, stands for: through renames, namespaces and re-exports. */
export function declarationsOf(node: Node): Node[] {
  const symbol = node.getSymbol();
  const declarations = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
  if (declarations.length === 0) assertImportResolved(node);
  return declarations;
}

/** A name without a declaration is a global or a package's, unless its import could not be resolved. */
function assertImportResolved(name: Node): void {
  const codebase = Codebase.of(name);
  const first = name.getFirstDescendantByKind(SyntaxKind.Identifier) ?? name;
  const statement = first
    .getSymbol()
    ?.getDeclarations()[0]
    ?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration);
  const source = statement && codebase.importsOf(name.getSourceFile()).find(({ node }) => node === statement);
  if (source) codebase.assertResolved([source, ...importsBehind(source, codebase)]);
}

function parentsOf(declaration: Node): Node[] {
  if (Node.isTypeAliasDeclaration(declaration)) return namedIn(declaration.getTypeNodeOrThrow());
  if (!Node.isHeritageClauseable(declaration)) return [];
  return declaration.getHeritageClauses().flatMap((clause) => clause.getTypeNodes().flatMap(namedIn));
}

/** Type arguments are never followed, which is why `Omit<Target, …>` does not conform. */
function namedIn(type: Node): Node[] {
  if (Node.isIntersectionTypeNode(type)) return type.getTypeNodes().flatMap(namedIn);
  if (Node.isParenthesizedTypeNode(type)) return namedIn(type.getTypeNode());
  if (Node.isTypeReference(type)) return declarationsOf(type.getTypeName());
  return Node.isExpressionWithTypeArguments(type) ? declarationsOf(type.getExpression()) : [];
}
