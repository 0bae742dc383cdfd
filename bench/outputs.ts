import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Results } from './results.ts';

export interface Outputs {
  readonly html: string;
  readonly json?: string;
  readonly csv?: string;
  /** Whether the terminal gets every table. */
  readonly tables: boolean;
}

/** The raw samples go first, since the rest can be made from them again. */
export async function writeFiles(results: Results, { json, csv, html }: Outputs): Promise<void> {
  if (json) writeFileSync(json, `${JSON.stringify(results).replace(/\{"entry"/g, '\n$&')}\n`);
  if (csv) writeFileSync(csv, (await import('./report/csv.ts')).toCsv(results));
  writeFileSync(html, (await import('./report/html.ts')).toHtmlPage(results));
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
