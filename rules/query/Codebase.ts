// The project's source, parsed once, for the rules and for the benchmark's code figures.
// It is held in memory without its packages, which keeps it quick and lets a test plant a file.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Node, Project, ts, type SourceFile } from 'ts-morph';
import { ROOT } from '../../shared/node/paths.ts';

export interface Import {
  readonly node: Node;
  /** A path from the root, such as `shared/model/chat.ts`, or a package, such as `react-dom`. */
  readonly target: string;
  readonly typeOnly: boolean;
  /** The exports that it names. `*` stands for all of them. */
  readonly names: readonly string[];
}

const SKIPPED = /^(\.|node_modules$|dist$|test-results$)/;

export class Codebase {
  private readonly project: Project;

  constructor(files: Readonly<Record<string, string>>, paths?: Record<string, string[]>) {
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

  static read(): Codebase {
    const files: Record<string, string> = {};
    const visit = (folder: string): void => {
      for (const entry of readdirSync(join(ROOT, folder), { withFileTypes: true })) {
        const path = folder + entry.name;
        if (SKIPPED.test(entry.name)) continue;
        if (entry.isDirectory()) visit(`${path}/`);
        else if (/\.[jt]sx?$/.test(path)) files[path] = readFileSync(join(ROOT, path), 'utf8');
      }
    };
    visit('');
    const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (path) => readFileSync(path, 'utf8'));
    return new Codebase(files, config.compilerOptions.paths);
  }

  /** The files in a folder, or the one file at a path. */
  files(place: string, kind: 'production' | 'test'): SourceFile[] {
    return this.project.getSourceFiles().filter((file) => {
      const path = pathOf(file);
      return isIn(path, place) && /\.(test|spec)\.|(^|\/)(testing|e2e)\//.test(path) === (kind === 'test');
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
