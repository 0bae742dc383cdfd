import type { Figures } from '../analyse/Figures.ts';
import type { CodeFigures } from '../results.ts';
import { byEntry, cell, type Line, type Section } from './Table.ts';

export function codeSection(figures: Figures): Section {
  const line = (
    label: string,
    read: (code: CodeFigures) => number | undefined,
    remark?: (code: CodeFigures) => string | undefined,
  ): Line => [
    label,
    (entry) => {
      const code = figures.code(entry);
      const shown = code && cell(read(code));
      return shown && { ...shown, remark: remark?.(code) };
    },
  ];
  const dom = (kind: 'screen' | 'app') => (code: CodeFigures) =>
    code.tests[kind]?.needsDom ? 'DOM' : 'no DOM';
  const [first] = figures.results.code;

  const size: Line[] = [
    ['JavaScript first loaded, gzipped kB', (entry) => cell(figures.scriptBytes(entry), 1, 1 / 1000)],
    line('Wiring, lines', ({ wiring }) => wiring.lines),
    line('Wiring, files', ({ wiring }) => wiring.files),
    line('Wiring, bytes', ({ wiring }) => wiring.bytes),
    line('Reusable kit, lines', ({ kit }) => kit.lines),
    line(
      'Largest view, lines',
      ({ largestView }) => largestView.lines,
      ({ largestView }) => largestView.name,
    ),
    line('Largest view, branches', ({ largestView }) => largestView.branches),
    line('Views', ({ views }) => views.length),
    ...['service', 'store', 'router'].map((what) =>
      line(
        `Views tied to the ${what}`,
        ({ views }) => views.filter(({ dependsOn }) => dependsOn.includes(what)).length,
      ),
    ),
    line('Screen test, lines of set-up', ({ tests }) => tests.screen?.setUpLines, dom('screen')),
    line('Whole-app test, lines of set-up', ({ tests }) => tests.app?.setUpLines, dom('app')),
    line('Imports between screens', ({ screens }) => screens.flatMap(({ imports }) => imports).length),
    line(
      'View-model fields that views can reach',
      ({ viewModelFields }) => viewModelFields.shown || undefined,
    ),
    line('View-model fields that are hidden', ({ viewModelFields }) => viewModelFields.hidden || undefined),
  ];
  const spread: Line[] = [
    ...(first?.screens ?? []).map(({ name }, index) =>
      line(`Modules that ${name} needs`, ({ screens }) => screens[index]?.modules),
    ),
    ...(first?.features ?? []).map(({ name }, index) =>
      line(
        `Files that mention ${name}`,
        ({ features }) => features[index]?.files,
        ({ features }) => `${features[index]?.lines} lines`,
      ),
    ),
  ];
  return {
    id: 'code',
    title: 'Code',
    note: "Each app's own folder, without tests, comments or blank lines, as the formatter lays it out.",
    tables: [byEntry('Size and coupling', figures.apps, size), byEntry('Spread', figures.apps, spread)],
  };
}
