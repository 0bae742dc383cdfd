// The figures that come from reading the source. Every app is read by the same definitions,
// which docs/benchmark.md gives.

import { Scope, type SourceFile } from 'ts-morph';
import { Codebase, isIn, pathOf } from '../../rules/query/Codebase.ts';
import { apps, folderOf } from '../../shared/lab/apps.ts';
import { ROOT } from '../../shared/node/paths.ts';
import type { CodeFigures, Layer } from '../results.ts';
import { branchesOf, codeLines, componentsOf, sizeOf } from './size.ts';

const SCREENS = ['ChatList', 'ChatDetail', 'ChatInfo', 'Settings', 'NewChat'];
const FEATURES = {
  Drafts: /draft/i,
  Activity: /activity/i,
  Settings: /settings|clock24|hideGroups/i,
  Unread: /unread|reading|seen/i,
};
const DEPENDENCIES = {
  service: /^shared\/service\/|ViewModel\.ts$(?<!\/ViewModel\.ts)/,
  store: /^react-redux$|\/store\b/,
  router: /^react-router$/,
};

export function readSource(codebase: Codebase = Codebase.read(ROOT)): {
  code: CodeFigures[];
  layers: Record<string, Layer>;
} {
  const layerOf = (folder: string, layer: Layer): [string, Layer][] =>
    codebase
      .files(folder, 'production')
      .flatMap(componentsOf)
      .map(({ name }) => [name, layer]);
  return {
    code: apps.map(({ id }) => ({ ...figuresOf(codebase, folderOf(id)), entry: id })),
    layers: Object.fromEntries([
      ...apps.flatMap(({ id }) => layerOf(folderOf(id), 'wiring')),
      ...layerOf('shared', 'views'),
    ]),
  };
}

export function figuresOf(codebase: Codebase, app: string): CodeFigures {
  const all = codebase.files(app, 'production');
  const wiring = all.filter((file) => !isIn(pathOf(file), `${app}/kit`));
  const views = wiring.filter((file) => file.getBaseName().endsWith('View.tsx'));
  const tests = codebase.files(app, 'test');

  /** These files, and all of the app's that they import, directly or not. */
  function reach(
    start: readonly SourceFile[],
    follow: (file: SourceFile) => boolean = () => true,
  ): SourceFile[] {
    const found = new Set(start);
    for (const file of found) {
      const targets = codebase.importsOf(file).map(({ target }) => target);
      for (const other of wiring) if (targets.includes(pathOf(other)) && follow(other)) found.add(other);
    }
    return [...found];
  }

  const ownFiles = (screen: string): SourceFile[] =>
    wiring.filter((file) => file.getBaseName().startsWith(`${screen}View`));
  const sizes = views
    .flatMap(componentsOf)
    .map(({ name, node }) => ({ name, lines: codeLines(node).length, branches: branchesOf(node) }));

  return {
    entry: app,
    wiring: sizeOf(wiring),
    kit: sizeOf(all.filter((file) => !wiring.includes(file))),
    largestView: sizes.reduce((most, size) => (size.lines > most.lines ? size : most), {
      name: '',
      lines: 0,
      branches: 0,
    }),
    views: views.map((view) => {
      // Through its own hooks, but not through other views, nor into the store.
      const used = reach([view], (file) => !views.includes(file) && !DEPENDENCIES.store.test(pathOf(file)));
      const targets = used.flatMap((file) => codebase.importsOf(file)).map(({ target }) => target);
      const dependsOn = Object.entries(DEPENDENCIES).filter(([, pattern]) =>
        targets.some((target) => pattern.test(target)),
      );
      return { name: view.getBaseNameWithoutExtension(), dependsOn: dependsOn.map(([name]) => name) };
    }),
    tests: { screen: testFigures(tests, 'ChatListView.test'), app: testFigures(tests, 'app.test') },
    screens: SCREENS.map((name) => {
      const needed = reach(withChildViewModels(reach(ownFiles(name)), wiring));
      const imports = SCREENS.filter(
        (other) => other !== name && ownFiles(other).some((file) => needed.includes(file)),
      );
      return { name, modules: needed.length, imports };
    }),
    features: Object.entries(FEATURES).map(([name, pattern]) => {
      const counts = wiring
        .map((file) => codeLines(file).filter((line) => pattern.test(line)).length)
        .filter(Boolean);
      return { name, files: counts.length, lines: counts.reduce((sum, count) => sum + count, 0) };
    }),
    viewModelFields: viewModelFields(wiring),
    hasReuseTest: tests.some((file) =>
      file.getFullText().includes("test('an unchanged view runs on another view model'"),
    ),
  };
}

/** A view does not import its view model, but a screen cannot run without it. */
function withChildViewModels(files: readonly SourceFile[], wiring: readonly SourceFile[]): SourceFile[] {
  const names = files.map((file) => `${file.getBaseNameWithoutExtension()}Model`);
  return [...files, ...wiring.filter((file) => names.includes(file.getBaseNameWithoutExtension()))];
}

function testFigures(tests: readonly SourceFile[], name: string): CodeFigures['tests']['app'] {
  const file = tests.find((test) => test.getBaseNameWithoutExtension() === name);
  const setUp = file?.getFunction('setUp');
  return (
    file &&
    setUp && {
      setUpLines: codeLines(setUp).length - 2,
      needsDom: file.getFullText().includes('@vitest-environment'),
    }
  );
}

function viewModelFields(files: readonly SourceFile[]): CodeFigures['viewModelFields'] {
  const viewModels = files
    .flatMap((file) => file.getClasses())
    .filter((one) => one.getName()?.endsWith('ViewModel'));
  const states = viewModels.flatMap((one) => one.getExtends()?.getTypeArguments().slice(0, 1) ?? []);
  return {
    hidden: viewModels
      .flatMap((one) => one.getProperties())
      .filter((field) => field.getScope() === Scope.Private).length,
    shown: states.flatMap((state) => state.getType().getProperties()).length,
  };
}
