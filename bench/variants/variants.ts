// Variants are made while building. The apps' source is never touched, and a rewrite that finds
// nothing to rewrite fails that build, so that a variant cannot quietly be the standard app. The run then names it as left out.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type PluginOption } from 'vite';
import { folderOf } from '../../shared/lab/apps.ts';
import { pagesConfig } from '../../shared/node/pagesConfig.ts';
import { PAGES, ROOT } from '../../shared/node/paths.ts';
import type { Variant } from '../harness/entries.ts';
import { ALL_ROWS, UNBATCHED, type Replacement } from './replacements.ts';

export const FLOOR_PAGES = ['bench/floor/index.html', 'bench/floor/blank.html'];

const plugins: Record<Variant, (apps: readonly string[]) => PluginOption[]> = {
  'whole-store': () => [wholeStore(), react()],
  'no-memo': () => [withoutMemo(), react()],
  compiler: () => [withoutMemo(), react({ compiler: true }), mustBeCompiled()],
  'compiler-and-memo': () => [react({ compiler: true }), mustBeCompiled()],
  unbatched: (apps) => [...UNBATCHED.filter(({ app }) => apps.includes(app)).map(replacing), react()],
  'all-rows': () => [replacing(ALL_ROWS), react()],
};

export function buildVariant(variant: Variant, apps: readonly string[]): Promise<void> {
  const pages = apps.map((id) => `${folderOf(id)}/index.html`);
  return buildPages(variant, pages, plugins[variant](apps));
}

export function buildFloor(): Promise<void> {
  return buildPages('floor', FLOOR_PAGES, [react()]);
}

export async function buildPages(
  folder: string,
  pages: string[],
  used: PluginOption[],
  root = ROOT,
): Promise<void> {
  // With every row mounted, calls to React's own functions are counted by name.
  const config = pagesConfig(
    pages.map((page) => join(root, page)),
    { keepReactNames: folder === 'all-rows' },
  );
  const output = { ...config.build, outDir: join(PAGES, folder), emptyOutDir: true };
  await build({ ...config, root, configFile: false, logLevel: 'error', plugins: used, build: output });
}

function withoutMemo(): Plugin {
  // The result is a plain function declaration, which is what the compiler looks for.
  const wrapped = /const (\w+) = memo\(function \1(\(.*?\n\})\);/gs;
  return rewrite('memo', (code, id) => {
    if (!id.endsWith('.tsx')) return code;
    const bare = code.replace(wrapped, 'function $1$2');
    if (/\bmemo\(/.test(bare))
      throw new Error(`${id}: write \`const X = memo(function X…\`, so that it can be removed.`);
    return bare;
  });
}

function wholeStore(): Plugin {
  const hooks = readFileSync(join(ROOT, 'bench/variants/wholeStoreHooks.ts'), 'utf8');
  return rewrite('redux/store/hooks.ts', (code, id) => (id.endsWith('/redux/store/hooks.ts') ? hooks : code));
}

function replacing({ file, from, to }: Replacement): Plugin {
  return rewrite(file, (code, id) => (id.endsWith(`/${file}`) ? code.replace(from, to) : code));
}

function rewrite(name: string, change: (code: string, id: string) => string): Plugin {
  let changes = 0;
  return {
    name,
    enforce: 'pre',
    transform(code, id) {
      const changed = id.includes('/node_modules/') ? code : change(code, id);
      if (changed === code) return null;
      changes++;
      return { code: changed, map: null };
    },
    generateBundle() {
      if (changes === 0) this.error(`The rewrite of ${name} found nothing to change.`);
    },
  };
}

function mustBeCompiled(): Plugin {
  return {
    name: 'compiler',
    generateBundle() {
      if (![...this.getModuleIds()].some((id) => id.includes('compiler-runtime')))
        this.error('The compiler compiled nothing.');
    },
  };
}
