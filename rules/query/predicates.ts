import { SyntaxKind } from 'ts-morph';
import { isIn, pathOf } from './Codebase.ts';
import { declarationsOf } from './conformance.ts';
import type { ImportItem } from './Scope.ts';
import type { Item, Predicate, Selection } from './Selection.ts';

/** An import of one of these folders, files or packages, even by way of a re-export. */
export function comeFrom(...places: string[]): Predicate<ImportItem> {
  return (item) => [item.target, ...item.origins()].some((path) => places.some((place) => isIn(path, place)));
}

export function bring(...names: string[]): Predicate<ImportItem> {
  return (item) => item.names.some((name) => names.includes(name));
}

export function match(pattern: RegExp): Predicate<Item> {
  return ({ name }) => pattern.test(name);
}

export function beIn(place: string): Predicate<Item> {
  return ({ node }) => isIn(pathOf(node), place);
}

export function beDeclaredIn(place: string): Predicate<Item> {
  return ({ node }) => declarationsOf(node).some((declaration) => isIn(pathOf(declaration), place));
}

export function haveProp(...names: string[]): Predicate<Item> {
  return ({ node }) => {
    const attributes = node
      .getParent()
      ?.getFirstChildByKind(SyntaxKind.JsxAttributes)
      ?.getChildrenOfKind(SyntaxKind.JsxAttribute);
    return attributes?.some((attribute) => names.includes(attribute.getNameNode().getText())) ?? false;
  };
}

/** An import from which a chain of `imports` leads back to its own file. */
export function closeACycleOf(imports: Selection<ImportItem>): Predicate<ImportItem> {
  const targets = new Map<string, string[]>();
  for (const { node, target } of imports.items)
    targets.set(pathOf(node), [...(targets.get(pathOf(node)) ?? []), target]);
  return ({ node, target }) => {
    const reached = new Set([target]);
    for (const path of reached) for (const next of targets.get(path) ?? []) reached.add(next);
    return reached.has(pathOf(node));
  };
}
