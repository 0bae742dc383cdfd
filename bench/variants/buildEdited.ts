import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { folderOf, projectApps } from '../../shared/lab/apps.ts';
import { BUILD, ROOT } from '../../shared/node/paths.ts';
import { builtFiles } from '../../shared/node/projectFiles.ts';
import { buildPages, FLOOR_PAGES } from './variants.ts';

/** Builds the apps and the floor into `folder`, as they would be with these files. One without text is gone. */
export async function buildEdited(
  folder: string,
  edits: ReadonlyMap<string, string | undefined>,
  apps: readonly string[] = projectApps.map(({ id }) => id),
): Promise<void> {
  // Inside the project, so that its packages are found.
  const root = join(BUILD, 'source', folder);
  try {
    for (const path of builtFiles().filter((file) => file.includes('/')))
      cpSync(join(ROOT, path), join(root, path), { dereference: true });
    for (const [path, text] of edits) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (text === undefined) rmSync(join(root, path));
      else writeFileSync(join(root, path), text);
    }
    await buildPages(
      folder,
      [...apps.map((id) => `${folderOf(id)}/index.html`), ...FLOOR_PAGES],
      [react()],
      root,
    );
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
