// The files as a resolver sees them: those in memory, laid over the disk if the project came from there.
// A `path` runs from the project's root, and a `full` path from the top of the file system.

import { existsSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { ts, type Project } from 'ts-morph';

export class Tree {
  readonly root: string;
  /** Each package of a workspace, by name, with its folder's path. */
  readonly workspaces = new Map<string, string>();
  private readonly filesOnDisk = new Map<string, boolean>();
  private readonly realPaths = new Map<string, string>();

  constructor(
    private readonly project: Project,
    private readonly manifests: ReadonlyMap<string, string>,
    private readonly folderOnDisk?: string,
  ) {
    this.root = folderOnDisk?.replaceAll('\\', '/') ?? '/project';
    const manifestAt = (path: string): { name?: string; workspaces?: unknown } =>
      ts.parseConfigFileTextToJson(path, manifests.get(path) ?? '{}').config;
    const tops = [...manifests.keys()]
      .filter((path) => manifestAt(path).workspaces || this.has(posix.join(path, '../pnpm-workspace.yaml')))
      .map((path) => posix.dirname(path));
    for (const path of manifests.keys()) {
      const { name } = manifestAt(path);
      if (name && tops.some((top) => path.startsWith(top === '.' ? '' : `${top}/`)))
        if (path !== 'package.json') this.workspaces.set(name, posix.dirname(path));
    }
  }

  get isOnDisk(): boolean {
    return this.folderOnDisk !== undefined;
  }

  full(path: string): string {
    return posix.join(this.root, path);
  }

  path(full: string): string {
    // The usual case, which `relative` would make the slowest part of a rule.
    if (full.startsWith(`${this.root}/`)) return full.slice(this.root.length + 1).replace(/\/$/, '');
    return posix.relative(posix.join('/', this.root), posix.join('/', full));
  }

  /** Whether there is a file or a folder at a path. */
  has(path: string): boolean {
    return (
      this.isFile(this.full(path)) ||
      (this.isOnDisk && existsSync(this.full(path))) ||
      this.project.getSourceFiles().some((file) => file.getFilePath().startsWith(posix.join('/', path, '/')))
    );
  }

  isFile(full: string): boolean {
    const linked = this.linked(full);
    const path = this.path(linked);
    if (!path.startsWith('..') && (this.manifests.has(path) || this.project.getSourceFile(`/${path}`)))
      return true;
    const onDisk = this.filesOnDisk.get(linked) ?? (this.isOnDisk && ts.sys.fileExists(linked));
    this.filesOnDisk.set(linked, onDisk);
    return onDisk;
  }

  read(full: string): string | undefined {
    const linked = this.linked(full);
    return this.manifests.get(this.path(linked)) ?? (this.isOnDisk ? ts.sys.readFile(linked) : undefined);
  }

  /** The path with its symbolic links followed. Source that is linked in from outside keeps its name here. */
  realPath(full: string): string {
    const path = this.realPaths.get(full) ?? this.follow(this.linked(full));
    this.realPaths.set(full, path);
    return path;
  }

  private follow(full: string): string {
    const path = this.path(full);
    if (!this.isOnDisk || !existsSync(full)) return path;
    const real = this.path(realpathSync.native(full).replaceAll('\\', '/'));
    return real.startsWith('..') && !path.includes('node_modules/') ? path : real;
  }

  /** Stands in for the links that installing a workspace makes, so that the answer is the same before that. */
  private linked(full: string): string {
    for (const [name, folder] of this.workspaces) {
      const link = this.full(`node_modules/${name}`);
      if (full.startsWith(`${link}/`) && !(this.isOnDisk && existsSync(link)))
        return this.full(folder) + full.slice(link.length);
    }
    return full;
  }
}
