import { Node, SyntaxKind, type SourceFile } from 'ts-morph';
import type { Codebase, Import } from './Codebase.ts';
import { originsOf } from './reExports.ts';
import { Selection, type Item } from './Selection.ts';

export interface ImportItem extends Item, Import {
  /** Where what it names is really declared, through any re-exports. */
  origins(): string[];
}

export interface Query {
  production(place?: string): Scope;
  tests(place?: string): Scope;
}

export function query(codebase: Codebase): Query {
  return {
    production: (place = '') =>
      new Scope(codebase, `production code in "${place}"`, codebase.files(place, 'production')),
    tests: (place = '') => new Scope(codebase, `test code in "${place}"`, codebase.files(place, 'test')),
  };
}

/** The production or test code of one folder or file. */
export class Scope {
  constructor(
    private readonly codebase: Codebase,
    private readonly description: string,
    private readonly sources: readonly SourceFile[],
  ) {}

  files(): Selection<Item> {
    return this.select('files', (file) => [{ name: file.getBaseName(), node: file }]);
  }

  imports(): Selection<ImportItem> {
    this.codebase.assertResolved(this.sources.flatMap((file) => this.codebase.importsOf(file)));
    return this.select('imports', (file) =>
      this.codebase
        .importsOf(file)
        .map((found) => ({ ...found, name: found.target, origins: () => originsOf(found, this.codebase) })),
    );
  }

  classes(): Selection<Item> {
    return this.nodes('classes', [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression], nameOf);
  }

  interfaces(): Selection<Item> {
    return this.nodes('interfaces', [SyntaxKind.InterfaceDeclaration], nameOf);
  }

  functions(): Selection<Item> {
    return this.nodes(
      'functions',
      [SyntaxKind.FunctionDeclaration, SyntaxKind.FunctionExpression, SyntaxKind.ArrowFunction],
      nameOf,
    );
  }

  /** JSX elements and `new` expressions. Each item's node is the name of what is made. */
  creations(): Selection<Item> {
    return this.select('creations', (file) =>
      file.getDescendants().flatMap((node) => {
        const jsx = Node.isJsxOpeningElement(node) || Node.isJsxSelfClosingElement(node);
        const made = jsx
          ? node.getTagNameNode()
          : Node.isNewExpression(node)
            ? node.getExpression()
            : undefined;
        return made ? [{ name: made.getText(), node: made }] : [];
      }),
    );
  }

  private nodes(what: string, kinds: readonly SyntaxKind[], name: (node: Node) => string): Selection<Item> {
    return this.select(what, (file) =>
      kinds
        .flatMap((kind) => file.getDescendantsOfKind(kind))
        .map((node: Node) => ({ name: name(node), node })),
    );
  }

  private select<T extends Item>(what: string, find: (file: SourceFile) => T[]): Selection<T> {
    return new Selection(`the ${what} of ${this.description}`, this.sources.flatMap(find));
  }
}

/** Its own name, or that of the variable it is assigned to. */
function nameOf(node: Node): string {
  const own = Node.hasName(node) ? node.getName() : undefined;
  let value = node;
  while (isWrapped(value)) value = value.getParentOrThrow();
  return own ?? value.getParentIfKind(SyntaxKind.VariableDeclaration)?.getName() ?? '';
}

/** Only these calls give back what they were given: the callback in `const total = sum(() => …)` is not `total`. */
const WRAPPER = /(^|\.)(memo|forwardRef|observer|useCallback)$/;

function isWrapped(node: Node): boolean {
  const parent = node.getParent();
  if (Node.isCallExpression(parent))
    return parent.getArguments()[0] === node && WRAPPER.test(importedName(parent.getExpression()));
  return (
    Node.isParenthesizedExpression(parent) ||
    Node.isAsExpression(parent) ||
    Node.isSatisfiesExpression(parent)
  );
}

function importedName(name: Node): string {
  const imported = name
    .getSourceFile()
    .getImportDeclarations()
    .flatMap((one) => one.getNamedImports());
  return (
    imported.find((one) => one.getAliasNode()?.getText() === name.getText())?.getName() ?? name.getText()
  );
}
