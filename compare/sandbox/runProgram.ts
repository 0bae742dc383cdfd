// A module loader for the compiled files. Whatever they import from outside the app is provided, ready built.

import { SOURCE_URL, type Guard } from './Guard.ts';
import type { Program } from './protocol.ts';

/** By a package's name, or by a file's path in the project. */
export type Provided = Readonly<Record<string, object>>;

export function runProgram({ entry, modules }: Program, provided: Provided, guard: Guard): void {
  const loaded = new Map(Object.entries(provided).map(([id, all]) => [id, { ...all, __esModule: true }]));
  const loading = new Set<string>();

  function resolve(specifier: string, importer: string): string {
    const path = specifier.startsWith('.')
      ? new URL(specifier, `file:///${importer}`).pathname.slice(1)
      : specifier;
    const id = [path, `${path}.ts`, `${path}.tsx`].find(
      (one) => loaded.has(one) || Object.hasOwn(modules, one),
    );
    if (id) return id;
    throw new Error(
      `Cannot import "${specifier}". Try has this app's files, the shared model and views, and the packages that the apps use.`,
    );
  }

  function load(file: string): object {
    const known = loaded.get(file);
    if (known) return known;
    const exports = { __esModule: true };
    loaded.set(file, exports);
    loading.add(file);
    // The names that `try/instrument.ts` and the compiler have written into the code.
    const scope = {
      exports,
      require: (specifier: string) => load(resolve(specifier, file)),
      __guard: (line: number) => guard.pass(file, line),
      __blame: (error: unknown, line: number) => guard.blame(error, file, line),
      __expect(specifier: string, names: string[]) {
        const id = resolve(specifier, file);
        const missing = names.find((name) => !loading.has(id) && !(name in load(id)));
        if (missing) throw new Error(`"${specifier}" has no export named "${missing}".`);
      },
    };
    // All on the code's first line, so that its lines keep their numbers.
    const head = `(function (${Object.keys(scope).join()}) { 'use strict'; let __line = 1; try { `;
    const tail = `\n} catch (error) { throw __blame(error, __line) } })\n//# sourceURL=${SOURCE_URL}${file}`;
    // oxlint-disable-next-line no-eval -- `new Function` would add lines above the code
    globalThis.eval(head + modules[file] + tail)(...Object.values(scope));
    loading.delete(file);
    return exports;
  }

  load(entry);
}
