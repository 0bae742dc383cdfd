import { SyntaxKind } from 'ts-morph';
import { Codebase, isIn, matches, pathOf, type Import } from './Codebase.ts';
import { declarationsOf } from './conformance.ts';
import { moduleName, type Source } from './Places.ts';
import { importsBehind } from './reExports.ts';
import { withoutQuery } from './Resolver.ts';
import type { ImportItem } from './Scope.ts';
import type { Item, Predicate, Selection } from './Selection.ts';

/** An import of one of these folders, files or packages, even by way of a re-export. */
export function comeFrom(...places: string[]): Predicate<ImportItem> {
  return (item) => {
    const codebase = Codebase.of(item.node);
    const sources = places.map((place) => codebase.places.source(place));
    const route = [item, ...importsBehind(item, codebase)];
    codebase.assertResolved(route);
    return route.some((step) => sources.some((source) => leadsTo(step, source)));
  };
}

function leadsTo({ kind, target, specifier }: Import, { path, module }: Source): boolean {
  if (kind === 'file' && path !== undefined && isIn(target, path)) return true;
  const written = withoutQuery(specifier);
  const names = [written, written.replace(/\.[cm]?js$/, ''), ...(kind === 'package' ? [target] : [])];
  return module !== undefined && names.some((name) => isIn(moduleName(name), module));
}

export function bring(...names: string[]): Predicate<ImportItem> {
  return (item) => item.names.some((name) => names.includes(name));
}

export function match(pattern: RegExp): Predicate<Item> {
  return ({ name }) => matches(name, pattern);
}

export function beIn(place: string): Predicate<Item> {
  return ({ node }) => isIn(pathOf(node), Codebase.of(node).places.path(place));
}

export function beDeclaredIn(place: string): Predicate<Item> {
  return ({ node }) => {
    const path = Codebase.of(node).places.path(place);
    return declarationsOf(node).some((declaration) => isIn(pathOf(declaration), path));
  };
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
