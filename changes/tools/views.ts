import type { SourceFile } from 'ts-morph';
import { isIn, type Codebase, type Import } from '../../rules/query/Codebase.ts';
import type { ViewSize } from './ChangeCost.ts';
import { sizeOf } from './size.ts';

/** These files, and all that they import, directly or not, as far as `follow` allows. */
export function reach(
  codebase: Codebase,
  start: readonly SourceFile[],
  follow: (one: Import) => boolean,
): SourceFile[] {
  const found = new Set(start);
  for (const file of found)
    for (const one of codebase.importsOf(file)) {
      const next = follow(one) && codebase.file(one.target);
      if (next) found.add(next);
    }
  return [...found];
}

/**
 * A view's size is that of its file, and of the app's own hooks that it uses. The kit's are not its own,
 * and to import a type from a hook's file is not to use the hook.
 */
export function largestView(codebase: Codebase, app: string): ViewSize {
  const isOwnHook = ({ target, typeOnly }: Import): boolean =>
    !typeOnly && isIn(target, app) && !isIn(target, `${app}/kit`) && /\/use[A-Z]\w*\.tsx?$/.test(target);
  return codebase
    .files(app, 'production')
    .filter((file) => file.getBaseName().endsWith('View.tsx'))
    .map((view) => ({
      name: view.getBaseNameWithoutExtension(),
      lines: sizeOf(reach(codebase, [view], isOwnHook)).lines,
    }))
    .reduce((most, view) => (view.lines > most.lines ? view : most), { name: '', lines: 0 });
}
