// What a rule means by `src/data` or `axios`. Every spelling of a place means the same place, or is refused,
// because a rule that forbids a misspelt place would pass for ever.

import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { packageOf, type Resolver } from './Resolver.ts';
import type { Tree } from './Tree.ts';

/** `redux` can be both a folder and a package. */
export interface Source {
  readonly path?: string;
  readonly module?: string;
}

export class Places {
  private readonly sources = new Map<string, Source>();

  constructor(
    private readonly tree: Tree,
    private readonly resolver: Resolver,
  ) {}

  /** The path from the root of the file or folder, if there is one. */
  find(place: string): string | undefined {
    const slashed = place.replaceAll('\\', '/');
    const isFull = this.tree.isOnDisk && `${slashed}/`.startsWith(`${this.tree.root}/`);
    const path = this.tree.path(isFull ? posix.normalize(slashed) : this.tree.full(slashed));
    if (this.tree.has(path)) return this.tree.realPath(this.tree.full(path));
    return this.resolver.fileFor(`./${path}`, 'index.ts');
  }

  /** A file or folder that must exist. */
  path(place: string): string {
    return this.source(place).path ?? refuse(place);
  }

  /** A file or folder that must exist, or a package, which need not be installed. */
  source(place: string): Source {
    let source = this.sources.get(place);
    if (!source) {
      const module = this.moduleAt(place);
      const path = this.find(place) ?? this.tree.workspaces.get(module ?? '');
      if (path === undefined && module === undefined) refuse(place);
      this.sources.set(place, (source = { path, module }));
    }
    return source;
  }

  /** To be called when a file comes or goes. */
  forget(): void {
    this.sources.clear();
  }

  private moduleAt(place: string): string | undefined {
    const module = posix.normalize(place).replace(/\/$/, '');
    if (place.startsWith('.') || /[*\\]/.test(place)) return undefined;
    if (isBuiltin(module) || /^[a-z]{2,}:/.test(place)) return moduleName(place);
    // `@acme` stands for every package of that scope.
    const name = packageOf(module) ?? /^@[\w.-]+$/.exec(module)?.[0];
    if (!name) return undefined;
    if (this.tree.workspaces.has(name) || this.tree.has(`node_modules/${name}`)) return module;
    const isOurs =
      (module !== name && this.tree.has(name)) ||
      this.resolver.isAlias(module) ||
      this.resolver.isUnderBaseUrl(name);
    return isOurs ? undefined : module;
  }
}

/** One spelling for `fs` and `node:fs`. */
export function moduleName(specifier: string): string {
  if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:');
  return specifier.replace(/\/$/, '');
}

function refuse(place: string): never {
  throw new Error(
    `There is no such place as "${place}". Name a file or folder by its path from the root, without an alias or a wildcard.`,
  );
}
