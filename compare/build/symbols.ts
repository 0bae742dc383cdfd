// Where each name that Watch can show is declared, and what each component calls its state.
// A production build keeps the names of functions and classes, but not those of variables.

import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import { Codebase, pathOf } from '../../rules/query/Codebase.ts';
import { apps, folderOf } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import type { Symbols } from '../content/Symbols.ts';

const SERVICE = 'shared/service/ChatService.ts';
/** Libraries' hooks that call `useState` once themselves, which moves the app's own state down by one. */
const LIBRARY_STATE = /\buse(Query|InfiniteQuery|Lazy\w+Query|\w*Mutation|LocalObservable)$/;
const ENDPOINT = /^\w+\.(query|infiniteQuery|mutation)\b/;

export function readSymbols(codebase = Codebase.read(ROOT)): Symbols {
  const shared = ['shared/views', SERVICE].flatMap((place) => codebase.files(place, 'production'));
  const entries = apps.map(({ id }) => {
    const own = codebase.files(folderOf(id), 'production');
    return [id, { places: placesIn(own), stateNames: stateNamesIn(own, shared) }];
  });
  return { shared: placesIn(shared), apps: Object.fromEntries(entries) };
}

/** Of two with one name, the first wins. A case of a class's `switch` is `Class.case`. */
function placesIn(files: readonly SourceFile[]): Record<string, string> {
  const places = new Map<string, string>();
  for (const node of files.flatMap((file) => file.getDescendants())) {
    const name = symbolOf(node);
    if (name && !places.has(name)) places.set(name, `${pathOf(node)}:${node.getStartLineNumber()}`);
  }
  return Object.fromEntries(places);
}

function symbolOf(node: Node): string | undefined {
  const literalIn = (parent: Node | undefined): string | undefined =>
    parent?.getFirstDescendantByKind(SyntaxKind.StringLiteral)?.getLiteralText();
  const isTop = (statement: Node | undefined): boolean => Node.isSourceFile(statement?.getParent());

  if (Node.isFunctionDeclaration(node) || Node.isClassDeclaration(node))
    return isTop(node) ? node.getName() : undefined;
  if (Node.isVariableDeclaration(node))
    return isTop(node.getVariableStatement()) ? node.getName() : undefined;
  if (pathOf(node) === SERVICE && Node.isMethodSignature(node)) return `service.${node.getName()}`;
  if (pathOf(node) === SERVICE && Node.isPropertySignature(node) && node.getName() === 'type')
    return `event.${literalIn(node)}`;
  const owner = Node.isCaseClause(node) && node.getFirstAncestorByKind(SyntaxKind.ClassDeclaration);
  if (owner) return `${owner.getName()}.${literalIn(node)}`;
  if (Node.isPropertyAssignment(node) && ENDPOINT.test(node.getInitializer()?.getText() ?? ''))
    return node.getName();
  const holder = node.getParent()?.getParentIfKind(SyntaxKind.PropertyAssignment);
  return holder?.getName() === 'reducers' && Node.hasName(node) ? node.getName() : undefined;
}

/** For each component, its state hooks in the order of the calls. One that is not the app's state has no name. */
function stateNamesIn(
  own: readonly SourceFile[],
  shared: readonly SourceFile[],
): Record<string, (string | null)[]> {
  const functionsIn = (files: readonly SourceFile[]): [string, Node][] =>
    files
      .flatMap((file) => file.getDescendants())
      .filter((node) => Node.isFunctionDeclaration(node) || Node.isFunctionExpression(node))
      .map((node) => [node.getName() ?? '', node]);
  const hooks = new Map(functionsIn([...shared, ...own]).filter(([name]) => /^use[A-Z]/.test(name)));

  function namesIn(body: Node): (string | null)[] {
    return body.getDescendantsOfKind(SyntaxKind.CallExpression).flatMap((call) => {
      const callee = call.getExpression().getText();
      const hook = hooks.get(callee);
      if (hook) return namesIn(hook);
      if (LIBRARY_STATE.test(callee)) return null;
      if (callee !== 'useState' && callee !== 'useReducer') return [];
      const [value, setter] =
        call.getParent()?.getFirstChildByKind(SyntaxKind.ArrayBindingPattern)?.getElements() ?? [];
      return value && setter && own.includes(call.getSourceFile()) ? value.getText() : null;
    });
  }

  const components = functionsIn(own).filter(([name]) => /^[A-Z]/.test(name));
  return Object.fromEntries(components.map(([name, body]) => [name, namesIn(body)]));
}
