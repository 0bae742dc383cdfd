// Where an import leads. TypeScript finds the file; this decides what its answer, or its silence, means.

import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { Configs } from './Configs.ts';
import type { Tree } from './Tree.ts';

export type Aliases = Record<string, string[]>;

export interface Resolution {
  readonly kind: 'file' | 'package' | 'unresolved';
  /** A path from the root, such as `src/model/order.ts`, or a package, such as `react-dom`. */
  readonly target: string;
}

const PACKAGE = /^(@[\w.-]+\/)?[a-z\d][\w.-]*(?=\/|$)/i;
/** TypeScript looks for `logo.d.svg.ts` when it is asked for `logo.svg`. */
const ASSET_TYPES = /\.d(\.\w+)\.ts$/;
const NO_CONFIG = [{}];

export function packageOf(specifier: string): string | undefined {
  return isBuiltin(specifier) ? specifier.split('/')[0] : PACKAGE.exec(specifier)?.[0];
}

export class Resolver {
  private readonly configs: Configs;
  private readonly given: ts.CompilerOptions[];
  private readonly caches = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();

  constructor(
    private readonly tree: Tree,
    paths: Aliases | undefined,
    private readonly bundlerAliases: readonly string[],
  ) {
    this.configs = new Configs(tree);
    this.given = paths || !tree.isOnDisk ? [{ paths, baseUrl: tree.root }] : [];
  }

  resolve(written: string, from: string, mode?: ts.ResolutionMode): Resolution {
    const specifier = withoutQuery(written);
    const path = this.fileFor(specifier, from, mode);
    if (path !== undefined && !/(^|\/)node_modules\//.test(path)) {
      // Where a script has its types beside it, the script is what gets imported.
      const script = path.replace(/\.d\.([cm]?)ts$/, '.$1js');
      return { kind: 'file', target: this.tree.isFile(this.tree.full(script)) ? script : path };
    }
    const installed = path && packageOf(path.replace(/.*node_modules\/(@types\/.*)?/, ''));
    const name = installed || packageOf(specifier);
    const isOurs = (): boolean =>
      this.tree.workspaces.has(name ?? '') || this.isAlias(specifier, this.optionsFor(from));
    return name && (path || isBuiltin(specifier) || !isOurs())
      ? { kind: 'package', target: name }
      : { kind: 'unresolved', target: written };
  }

  /** The file that TypeScript takes for an import. */
  fileFor(specifier: string, from: string, mode?: ts.ResolutionMode): string | undefined {
    for (const name of specifier.startsWith('/') ? this.servedAt(specifier, from) : [specifier]) {
      for (const options of this.optionsFor(from)) {
        const found = this.ask(name, this.tree.full(from), options, mode);
        if (found) return this.tree.realPath(found.resolvedFileName.replace(ASSET_TYPES, '$1'));
      }
    }
    return undefined;
  }

  /** Whether a config gives this name a meaning other than a package. */
  isAlias(name: string, options = [...this.given, ...this.configs.known]): boolean {
    const patterns = options.flatMap(({ paths }) => Object.keys(paths ?? {}));
    const isUnder = (alias: string): boolean => `${name}/`.startsWith(alias.replace(/\/?$/, '/'));
    return (
      this.bundlerAliases.some(isUnder) ||
      patterns.some((pattern) => {
        const [prefix, suffix] = pattern.split('*');
        if (suffix === undefined) return name === pattern;
        return !!prefix && `${name}/`.startsWith(prefix) && name.endsWith(suffix);
      })
    );
  }

  /** Whether `baseUrl` makes this name a file or a folder. */
  isUnderBaseUrl(name: string): boolean {
    return this.configs.known.some(
      ({ baseUrl }) => baseUrl && this.tree.has(this.tree.path(posix.join(baseUrl, name))),
    );
  }

  /** To be called when a file comes or goes. */
  forget(): void {
    this.caches.clear();
  }

  private optionsFor(from: string): ts.CompilerOptions[] {
    const options = [...this.given, ...this.configs.optionsFor(this.tree.full(from))];
    return options.length > 0 ? options : NO_CONFIG;
  }

  private ask(
    name: string,
    from: string,
    options: ts.CompilerOptions,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModule | undefined {
    const { tree } = this;
    const host = {
      fileExists: (full: string) =>
        tree.isFile(full) || (ASSET_TYPES.test(full) && tree.isFile(full.replace(ASSET_TYPES, '$1'))),
      readFile: (full: string) => tree.read(full),
    };
    const cache = this.caches.get(options) ?? ts.createModuleResolutionCache(tree.root, (file) => file);
    this.caches.set(options, cache);
    return ts.resolveModuleName(name, from, asBundler(options), host, cache, undefined, mode).resolvedModule;
  }

  /** To a bundler, `/logo.svg` is in the app's folder or in its `public`. The app is some folder above the file. */
  private servedAt(url: string, from: string): string[] {
    const folder = posix.dirname(from);
    const here = [folder + url, `${folder}/public${url}`].map((path) => this.tree.full(path));
    return [...here, ...(folder === '.' ? [url] : this.servedAt(url, folder))];
  }
}

/** `./icon.svg?raw` is still that file. */
export function withoutQuery(specifier: string): string {
  return specifier.replace(/\?.*/, '');
}

/** A bundler's way accepts every spelling that the others do, and the project may well be built by one. */
function asBundler(options: ts.CompilerOptions): ts.CompilerOptions {
  const { Bundler, Node16, NodeNext } = ts.ModuleResolutionKind;
  const isForNode =
    [Node16, NodeNext].some((kind) => kind === options.moduleResolution) ||
    ts.ModuleKind[options.module ?? ts.ModuleKind.ESNext].startsWith('Node');
  return {
    ...options,
    moduleResolution: Bundler,
    resolveJsonModule: true,
    customConditions: [...(options.customConditions ?? []), ...(isForNode ? ['node'] : [])],
  };
}
