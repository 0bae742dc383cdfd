// A project's source, parsed once. It is held in memory without its packages, which keeps it quick
// and lets a test plant a file.

import { existsSync, realpathSync } from 'node:fs';
import { Project, ts, type Node, type SourceFile } from 'ts-morph';
import { bundlerAliases } from './bundlerAliases.ts';
import { modeOf, writtenImports, type WrittenImport } from './imports.ts';
import { Places } from './Places.ts';
import { readProject } from './readProject.ts';
import { Resolver, type Aliases, type Resolution } from './Resolver.ts';
import { Tree } from './Tree.ts';

export interface Import extends WrittenImport, Resolution {}

export interface Layout {
  /** Matches the name of a file or folder that is not to be read. */
  readonly ignored?: RegExp;
  /** Matches the path of test code. */
  readonly tests?: RegExp;
  /** Aliases that only a bundler knows, written like `paths` in a `tsconfig.json` at the root. */
  readonly aliases?: Aliases;
  /** Imports that may stay unresolved: by what they import, or by the path of the file that has them. */
  readonly allowUnresolved?: readonly (string | RegExp)[];
}

const TESTS = /\.(test|spec)\.|(^|\/)(tests?|__tests__|testing|e2e)\//;
const owners = new WeakMap<Project, Codebase>();

export class Codebase {
  readonly places: Places;
  private readonly project: Project;
  private readonly resolver: Resolver;
  private readonly allowUnresolved: readonly (string | RegExp)[];
  private readonly imports = new Map<SourceFile, Import[]>();

  constructor(
    files: Readonly<Record<string, string>>,
    paths?: Aliases,
    private readonly tests: RegExp = TESTS,
    { root, allowUnresolved = [] }: Pick<Layout, 'allowUnresolved'> & { root?: string } = {},
  ) {
    this.project = new Project({
      useInMemoryFileSystem: true,
      compilerOptions: { noLib: true, allowJs: true, jsx: ts.JsxEmit.ReactJSX },
      resolutionHost: () => ({
        resolveModuleNames: (names, from) => names.map((name) => this.moduleFor(name, from.slice(1))),
      }),
    });
    const manifests = new Map<string, string>();
    for (const [path, text] of Object.entries(files)) {
      if (/(^|\/)package\.json$/.test(path)) manifests.set(path, text);
      else this.project.createSourceFile(`/${path}`, text);
    }
    const tree = new Tree(this.project, manifests, root);
    this.resolver = new Resolver(tree, paths, bundlerAliases(this.project.getSourceFiles()));
    this.places = new Places(tree, this.resolver);
    this.allowUnresolved = allowUnresolved;
    owners.set(this.project, this);
  }

  static read(
    folder: string = process.cwd(),
    { ignored, tests, aliases, allowUnresolved }: Layout = {},
  ): Codebase {
    if (!existsSync(folder)) throw new Error(`There is no folder "${folder}" to read a project from.`);
    const root = realpathSync.native(folder);
    return new Codebase(readProject(root, ignored), aliases, tests, { root, allowUnresolved });
  }

  /** The codebase that a node belongs to. */
  static of(node: Node): Codebase {
    const codebase = owners.get(node.getProject());
    if (!codebase) throw new Error(`${pathOf(node)} is not part of a Codebase.`);
    return codebase;
  }

  /** The files in a folder, or the one file at a path. */
  files(place: string, kind: 'production' | 'test'): SourceFile[] {
    const within = this.places.find(place) ?? place;
    return this.project.getSourceFiles().filter((file) => {
      const path = pathOf(file);
      return isIn(path, within) && matches(path, this.tests) === (kind === 'test');
    });
  }

  file(path: string): SourceFile | undefined {
    return this.project.getSourceFile(`/${path}`);
  }

  /** Imports, re-exports, `import()`, `require()` and import types, each with where it leads. */
  importsOf(file: SourceFile): Import[] {
    const imports =
      this.imports.get(file) ??
      writtenImports(file).map((written): Import => ({
        ...written,
        ...(written.isComputed
          ? { kind: 'unresolved', target: written.specifier }
          : this.resolver.resolve(written.specifier, pathOf(file), modeOf(written))),
      }));
    this.imports.set(file, imports);
    return [...imports];
  }

  /** An import that leads nobody knows where could be the very one that a rule forbids. */
  assertResolved(imports: readonly Import[]): void {
    const isAllowed = ({ node, specifier }: Import): boolean =>
      this.allowUnresolved.some((allowed) => matches(specifier, allowed) || matches(pathOf(node), allowed));
    const lines = imports
      .filter((one) => one.kind === 'unresolved' && !isAllowed(one))
      .map(({ node, specifier }) => `\n  ${pathOf(node)}:${node.getStartLineNumber()}  ${specifier}`);
    if (lines.length === 0) return;
    const advice = 'Correct them, or give Codebase.read `aliases` or `allowUnresolved`.';
    throw new Error(
      `These imports cannot be resolved, so the rule cannot be checked. ${advice}${lines.join('')}`,
    );
  }

  /** Runs `action` with these files added or replaced, then puts everything back. */
  withFiles<T>(files: Readonly<Record<string, string>>, action: () => T): T {
    const put = (path: string, text: string): unknown =>
      this.project.createSourceFile(`/${path}`, text, { overwrite: true });
    const before = Object.keys(files).map((path) => [path, this.file(path)?.getFullText()] as const);
    for (const [path, text] of Object.entries(files)) put(path, text);
    this.forget();
    try {
      return action();
    } finally {
      for (const [path, text] of before) {
        if (text === undefined) this.file(path)?.forget();
        else put(path, text);
      }
      this.forget();
    }
  }

  private forget(): void {
    this.imports.clear();
    this.resolver.forget();
    this.places.forget();
  }

  /** Tells the type checker where an import leads, so that names are followed by the same aliases. */
  private moduleFor(specifier: string, from: string): ts.ResolvedModule | undefined {
    const path = this.resolver.fileFor(specifier, from);
    return path !== undefined && this.file(path) ? { resolvedFileName: `/${path}` } : undefined;
  }
}

export function pathOf(node: Node): string {
  return node.getSourceFile().getFilePath().slice(1);
}

export function isIn(path: string, place: string): boolean {
  return place === '' || path === place || path.startsWith(`${place}/`);
}

/** Unlike `test`, `search` does not go on from its last match when a pattern has the flag `g`. */
export function matches(text: string, pattern: string | RegExp): boolean {
  return typeof pattern === 'string' ? text === pattern : text.search(pattern) >= 0;
}
