import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { getCompilerOptionsFromTsConfig } from 'ts-morph';

/** Every script under `root`, by its path from there. `ignored` is tested against the name of each file and folder. */
export function readScripts(root: string, ignored: RegExp): Record<string, string> {
  if (!existsSync(root)) throw new Error(`There is no folder "${root}" to read a project from.`);
  const files: Record<string, string> = {};
  const visit = (folder: string): void => {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (ignored.test(entry.name)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (/\.[cm]?[jt]sx?$/.test(path)) files[path] = readFileSync(join(root, path), 'utf8');
    }
  };
  visit('');
  return files;
}

/** The path aliases of `tsconfig.json` and of what it extends, as paths from `root`. */
export function readAliases(root: string): Record<string, string[]> {
  const file = resolve(root, 'tsconfig.json');
  if (!existsSync(file)) return {};
  const { paths, baseUrl, pathsBasePath } = getCompilerOptionsFromTsConfig(file).options;
  const base = baseUrl ?? (typeof pathsBasePath === 'string' ? pathsBasePath : root);
  const fromRoot = (target: string): string =>
    `./${relative(root, resolve(base, target)).split(sep).join('/')}`;
  const aliases = Object.entries({ ...(baseUrl && { '*': ['*'] }), ...paths });
  return Object.fromEntries(aliases.map(([alias, targets]) => [alias, targets.map(fromRoot)]));
}
