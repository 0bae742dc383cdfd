import { apps, folderOf, guests, projectApps } from '../../shared/lab/apps.ts';
import type { Entry } from '../results/Results.ts';
import { UNBATCHED } from '../variants/replacements.ts';

export const VARIANTS = {
  'whole-store': { label: 'whole store', apps: ['redux'] },
  'no-memo': { label: 'no memo', apps: apps.map(({ id }) => id) },
  compiler: { label: 'no memo, compiler', apps: apps.map(({ id }) => id) },
  'compiler-and-memo': { label: 'memo, compiler', apps: apps.map(({ id }) => id) },
  unbatched: { label: 'unbatched', apps: UNBATCHED.map(({ app }) => app) },
  'all-rows': { label: 'all rows', apps: apps.map(({ id }) => id) },
};

export type Variant = keyof typeof VARIANTS;

/** Something to measure, and where it is served: on the site, or among the benchmark's own pages. */
export interface Page extends Entry {
  readonly server: 'site' | 'bench';
  readonly path: string;
}

export const floor: Page = {
  id: 'floor',
  label: 'Floor',
  role: 'floor',
  server: 'bench',
  path: 'floor/bench/floor/',
};
export const blank: Page = {
  id: 'blank',
  label: 'Service alone',
  role: 'blank',
  server: 'bench',
  path: 'floor/bench/floor/blank.html',
};

export function entriesFor(appIds: readonly string[], variants: readonly string[]): Page[] {
  return ['standard', ...Object.keys(VARIANTS)]
    .filter((variant) => variants.includes(variant))
    .flatMap((variant) =>
      apps.flatMap(({ id, name }): Page[] => {
        if (!appIds.includes(id)) return [];
        if (!isVariant(variant))
          return [{ id, label: labelOf(id), role: 'app', server: 'site', path: `${folderOf(id)}/` }];
        const { label, apps: takers } = VARIANTS[variant];
        const page = {
          id: `${id}:${variant}`,
          label: `${name} (${label})`,
          path: `${variant}/${folderOf(id)}/`,
        };
        return takers.includes(id) ? [{ ...page, role: 'variant', server: 'bench' }] : [];
      }),
    );
}

function labelOf(appId: string): string {
  const name = apps.find(({ id }) => id === appId)?.name ?? appId;
  return guests.some(({ id }) => id === appId) ? `${name} (guest)` : name;
}

/** The app that an entry such as `redux:no-memo` is made from. */
export function appOf(entry: string): string {
  return entry.replace(/:.*/, '');
}

/** The same page, from a build of edited source. */
export function builtIn(folder: string, page: Page): Page {
  return { ...page, server: 'bench', path: `${folder}/${page.path.replace(/^floor\//, '')}` };
}

/** Each of these apps that has a solution to the change, as written and with that solution. */
export function withAndWithout(change: string, pages: readonly Page[]): { page: Page; isSolved: boolean }[] {
  const ids = projectApps.map(({ id }) => id).filter((id) => pages.some((page) => page.id === id));
  return entriesFor(ids, ['standard']).flatMap((page) => [
    { page, isSolved: false },
    { page: builtIn(change, page), isSolved: true },
  ]);
}

/** The same page again. Whatever difference it shows from itself is noise. */
export function controlOf(page: Page): Page {
  return { ...page, id: 'control', label: `${page.label} again`, role: 'control' };
}

export function isVariant(name: string): name is Variant {
  return Object.hasOwn(VARIANTS, name);
}
