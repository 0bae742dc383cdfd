import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export interface Outputs {
  readonly html: string;
  readonly json?: string;
  readonly csv?: string;
  /** Whether the terminal gets every table. */
  readonly tables: boolean;
}

/** Now, and not after ten minutes of measuring. */
export function checkFiles(
  outputs: Record<string, string | undefined>,
  input?: [flag: string, path: string],
): void {
  const taken = new Map(input ? [[resolve(input[1]), input[0]]] : []);
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const file = resolve(path);
    if (taken.has(file)) throw new Error(`--${flag} and --${taken.get(file)} name the same file, "${path}".`);
    taken.set(file, flag);
    try {
      const existing = statSync(file, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error('A folder');
      accessSync(existing ? file : dirname(file), constants.W_OK);
    } catch (cause) {
      throw new Error(
        `--${flag} cannot write "${path}": it must be a file, in a folder that exists and is writable.`,
        { cause },
      );
    }
  }
}
