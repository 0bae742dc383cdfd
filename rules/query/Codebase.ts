// A project's source, parsed once. It is held in memory without its packages, which keeps it quick
// and lets a test plant a file.

import { Node, Project, ts, type SourceFile } from 'ts-morph';
import { readAliases, readScripts } from './readProject.ts';

export interface Import {
  readonly node: Node;
  /** A path from the root, such as `src/model/order.ts`, or a package, such as `react-dom`. */
  readonly target: string;
  readonly typeOnly: boolean;
  /** The exports that it names. `*` stands for all of them. */
  readonly names: readonly string[];
}

export interface Layout {
  /** Matches the name of a file or folder that is not to be read. */
  readonly ignored?: RegExp;
  /** Matches the path of test code. */
  readonly tests?: RegExp;
}

const IGNORED = /^(\.|(node_modules|dist|coverage|test-results)$)/;
const TESTS = /\.(test|spec)\.|(^|\/)(tests?|__tests__|testing|e2e)\//;

export class Codebase {
  private readonly project: Project;

  constructor(
    files: Readonly<Record<string, string>>,
    paths?: Record<string, string[]>,
    private readonly tests: RegExp = TESTS,
  ) {
    const { Bundler } = ts.ModuleResolutionKind;
    const compilerOptions = {
      noLib: true,
      allowJs: true,
      jsx: ts.JsxEmit.ReactJSX,
      moduleResolution: Bundler,
      baseUrl: '/',
      paths,
    };
    this.project = new Project({ useInMemoryFileSystem: true, compilerOptions });
    for (const [path, text] of Object.entries(files)) this.project.createSourceFile(`/${path}`, text);
  }

  static read(root: string = process.cwd(), { ignored = IGNORED, tests }: Layout = {}): Codebase {
    return new Codebase(readScripts(root, ignored), readAliases(root), tests);
  }

  /** The files in a folder, or the one file at a path. */
  files(place: string, kind: 'production' | 'test'): SourceFile[] {
    return this.project.getSourceFiles().filter((file) => {
      const path = pathOf(file);
      return isIn(path, place) && this.tests.test(path) === (kind === 'test');
    });
  }

  file(path: string): SourceFile | undefined {
    return this.project.getSourceFile(`/${path}`);
  }

  /** Imports, re-exports, dynamic imports and import types, with path aliases resolved. */
  importsOf(file: SourceFile): Import[] {
    const literals = file.getImportStringLiterals().sort((a, b) => a.getPos() - b.getPos());
    return literals.flatMap((literal) => {
      const node = literal.getParent();
      // The compiler adds an import of the JSX runtime, which is not in the text.
      return node && literal.getPos() >= 0
        ? [{ node, target: this.resolve(literal.getLiteralText(), file), ...bindingsOf(node) }]
        : [];
    });
  }

  /** Runs `action` with these files added or replaced, then puts everything back. */
  withFiles<T>(files: Readonly<Record<string, string>>, action: () => T): T {
    const put = (path: string, text: string): unknown =>
      this.project.createSourceFile(`/${path}`, text, { overwrite: true });
    const before = Object.keys(files).map((path) => [path, this.file(path)?.getFullText()] as const);
    for (const [path, text] of Object.entries(files)) put(path, text);
    try {
      return action();
    } finally {
      for (const [path, text] of before) {
        if (text === undefined) this.file(path)?.forget();
        else put(path, text);
      }
    }
  }

  private resolve(specifier: string, from: SourceFile): string {
    const [options, host] = [this.project.getCompilerOptions(), this.project.getModuleResolutionHost()];
    const resolved = ts.resolveModuleName(specifier, from.getFilePath(), options, host).resolvedModule;
    if (resolved) return resolved.resolvedFileName.slice(1);
    if (/^[./]/.test(specifier)) return new URL(specifier, `file://${from.getFilePath()}`).pathname.slice(1);
    return /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  }
}

export function pathOf(node: Node): string {
  return node.getSourceFile().getFilePath().slice(1);
}

export function isIn(path: string, place: string): boolean {
  return place === '' || path === place || path.startsWith(`${place}/`);
}

function bindingsOf(node: Node): Pick<Import, 'typeOnly' | 'names'> {
  const named = Node.isImportDeclaration(node)
    ? node.getNamedImports()
    : Node.isExportDeclaration(node)
      ? node.getNamedExports()
      : [];
  const declaredType =
    (Node.isImportDeclaration(node) || Node.isExportDeclaration(node)) && node.isTypeOnly();
  return {
    typeOnly:
      declaredType ||
      Node.isLiteralTypeNode(node) ||
      (named.length > 0 && named.every((one) => one.isTypeOnly())),
    names: named.length > 0 ? named.map((one) => one.getName()) : ['*'],
  };
}
