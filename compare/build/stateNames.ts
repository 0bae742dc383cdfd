// What each component calls its state. A production build keeps no variable's name, so Watch matches React's
// hooks to these names by position. That is only safe if every hook that might take a position is listed.

import { Node, SyntaxKind, type CallExpression, type SourceFile } from 'ts-morph';
import { Codebase } from '../../rules/query/Codebase.ts';
import type { StateCall, StateNames } from '../content/Symbols.ts';

const HOOK = /^use([A-Z\d]|$)/;
const STATE = /^react use(State|Reducer)$/;
const STATELESS =
  /^react (use|use(Callback|Context|Effect|EffectEvent|Id|LayoutEffect|Memo|Ref|SyncExternalStore))$/;
/** Libraries' hooks that call `useState` once themselves. */
const ONE_STATE = [
  /^@tanstack\/react-query use(Query|InfiniteQuery|Mutation)$/,
  /^@reduxjs\/toolkit\/query\/react use(Lazy\w+Query|\w+Mutation)$/,
  /^mobx-react-lite useLocalObservable$/,
];
/** Any other wrapper may call hooks of its own around the component's. */
const PLAIN_WRAPPER = /^(react (memo|forwardRef)|mobx-react-lite observer)$/;

export function stateNamesIn(own: readonly SourceFile[], shared: readonly SourceFile[]): StateNames {
  function callsIn(body: Node, callers: readonly Node[] = []): StateCall[] {
    if (callers.includes(body)) return ['unknown'];
    return body
      .getDescendantsOfKind(SyntaxKind.CallExpression)
      .filter((call) => call.getFirstAncestor(isFunction) === body)
      .sort((a, b) => a.getEnd() - b.getEnd()) // A call's arguments run before it.
      .flatMap((call): StateCall[] => {
        const { name, label, source } = calleeOf(call);
        if (!HOOK.test(name) && !HOOK.test(call.getExpression().getText())) return [];
        if (source) return callsIn(source, [...callers, body]);
        if (STATE.test(label)) return [own.includes(call.getSourceFile()) ? { name: stateNameOf(call) } : {}];
        if (ONE_STATE.some((hook) => hook.test(label))) return [{}];
        return STATELESS.test(label) ? [] : ['unknown'];
      });
  }

  const wrapped = new Set(
    own
      .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.CallExpression))
      .flatMap((call) => call.getArguments().map((argument) => ({ call, name: nameOf(argument) })))
      .filter(({ call, name }) => /^[A-Z]/.test(name) && !PLAIN_WRAPPER.test(calleeOf(call).label))
      .map(({ name }) => name),
  );
  const functions = [...own, ...shared].flatMap((file) => file.getDescendants().filter(isFunction));
  const names = functions.map(nameOf);
  return Object.fromEntries(
    functions.flatMap((body) => {
      const name = nameOf(body);
      // In the page, two components with one name cannot be told apart.
      const isUnique = names.indexOf(name) === names.lastIndexOf(name);
      if (!/^[A-Z]/.test(name) || !isUnique || !own.includes(body.getSourceFile())) return [];
      return [[name, wrapped.has(name) ? ['unknown', ...callsIn(body), 'unknown'] : callsIn(body)]];
    }),
  );
}

function isFunction(node: Node): boolean {
  return Node.isFunctionLikeDeclaration(node) || Node.isFunctionExpression(node);
}

function nameOf(node: Node): string {
  if (Node.isIdentifier(node)) return node.getText();
  const own =
    Node.isFunctionDeclaration(node) || Node.isFunctionExpression(node) ? node.getName() : undefined;
  return own ?? node.getParentIfKind(SyntaxKind.VariableDeclaration)?.getName() ?? '';
}

/** State without a setter is only a way to make an object once. */
function stateNameOf(call: CallExpression): string | undefined {
  const [value, setter] =
    call.getParent()?.getFirstChildByKind(SyntaxKind.ArrayBindingPattern)?.getElements() ?? [];
  return setter && value?.getText();
}

interface Callee {
  /** As it was declared, whatever it was imported as. */
  readonly name: string;
  /** For a library's function, its package and its name: `react useState`. */
  readonly label: string;
  /** For a function of this project. */
  readonly source?: Node;
}

function calleeOf(call: CallExpression): Callee {
  const [callee, file] = [call.getExpression(), call.getSourceFile()];
  if (!Node.isPropertyAccessExpression(callee)) return find(callee.getText(), file);
  const isReact = callee.getExpression().getText() === 'React';
  return { name: callee.getName(), label: isReact ? `react ${callee.getName()}` : '' };
}

function find(name: string, file: SourceFile): Callee {
  const codebase = Codebase.of(file);
  const imports = codebase.importsOf(file);
  for (const declaration of file.getImportDeclarations()) {
    const imported = declaration
      .getNamedImports()
      .find((one) => (one.getAliasNode()?.getText() ?? one.getName()) === name);
    if (!imported) continue;
    const specifier = declaration.getModuleSpecifierValue();
    const from = imports.find((one) => one.kind === 'file' && one.specifier === specifier);
    const target = from && codebase.file(from.target);
    return target
      ? declaredIn(target, imported.getName())
      : { name: imported.getName(), label: `${specifier} ${imported.getName()}` };
  }
  return declaredIn(file, name);
}

function declaredIn(file: SourceFile, name: string): Callee {
  const value = file.getFunction(name) ?? file.getVariableDeclaration(name)?.getInitializer();
  if (value && isFunction(value)) return { name, label: '', source: value };
  // RTK Query makes its hooks from an API's endpoints, so they are exported by the app's own file.
  const isGenerated = file.getVariableDeclarations().some((one) => {
    const hooks = one.getNameNode().asKind(SyntaxKind.ObjectBindingPattern)?.getElements() ?? [];
    return (
      /api$/i.test(one.getInitializer()?.getText() ?? '') && hooks.some((hook) => hook.getName() === name)
    );
  });
  return { name, label: isGenerated ? `@reduxjs/toolkit/query/react ${name}` : '' };
}
