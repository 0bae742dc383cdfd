import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../shared/node/paths.ts';
import { projectFiles } from '../shared/node/projectFiles.ts';
import { Codebase, type Layout } from './query/Codebase.ts';

/** This project's code, without any scripts that a reader keeps beside it. */
export function readProjectCode(allowUnresolved?: Layout['allowUnresolved']): Codebase {
  const root = realpathSync.native(ROOT);
  const files = projectFiles()
    .filter((path) => /\.[jt]sx?$|^package\.json$/.test(path))
    .map((path) => [path, readFileSync(join(root, path), 'utf8')]);
  return new Codebase(Object.fromEntries(files), undefined, undefined, { root, allowUnresolved });
}
