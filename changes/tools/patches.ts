// A change's patches: one for the shared part, and one for each app. They are plain `git diff` output.
// A part that needs no edit has an empty patch.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch, type StructuredPatch } from 'diff';
import { projectApps } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';

export const PARTS = ['shared', ...projectApps.map(({ id }) => id)];

export interface FilePatch {
  readonly path: string;
  readonly fate: 'added' | 'edited' | 'deleted';
  readonly patch: StructuredPatch;
}

/** `name` is a file in the change's folder. */
export function fileOf(id: string, name: string): string {
  return join(ROOT, 'changes', id, name);
}

export function readPatch(id: string, part: string): FilePatch[] {
  return parseFiles(readFileSync(fileOf(id, `${part}.patch`), 'utf8'));
}

export function parseFiles(text: string): FilePatch[] {
  return parsePatch(text)
    .filter(({ hunks }) => hunks.length > 0)
    .map((patch) => {
      const [before = '', after = ''] = [patch.oldFileName, patch.newFileName];
      const fate = before === '/dev/null' ? 'added' : after === '/dev/null' ? 'deleted' : 'edited';
      return { path: (fate === 'deleted' ? before : after).slice('a/'.length), fate, patch };
    });
}

/** The text of each file that these parts touch, once they are applied. A deleted file has none. Nothing is written. */
export function applied(id: string, parts: readonly string[] = PARTS): Map<string, string | undefined> {
  const files = parts.flatMap((part) => readPatch(id, part));
  return new Map(
    files.map(({ path, fate, patch }) => {
      const text = textAfter({ path, fate, patch });
      if (text === false)
        throw new Error(
          `The change ${id} no longer applies to ${path}. Run: npm run change:refresh -- ${id}`,
        );
      return [path, fate === 'deleted' ? undefined : text];
    }),
  );
}

/** The files that have been edited, moved or made since this part was written, so that it no longer applies. */
export function misfitsOf(id: string, part: string): string[] {
  return readPatch(id, part)
    .filter((file) => textAfter(file) === false)
    .map(({ path }) => path);
}

function textAfter({ path, fate, patch }: FilePatch): string | false {
  const exists = existsSync(join(ROOT, path));
  return (
    exists !== (fate === 'added') && applyPatch(exists ? readFileSync(join(ROOT, path), 'utf8') : '', patch)
  );
}
