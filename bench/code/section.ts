import type { Figures } from '../analyse/Figures.ts';
import { byEntry, cell, type Line, type Section } from '../report/Table.ts';
import type { CodeFigures } from '../results.ts';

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
  const test = (kind: 'screen' | 'app', name: string): Line[] => [
    line(
      `${name} test, lines of set-up`,
      ({ tests }) => tests[kind]?.setUpLines,
      ({ tests }) => (tests[kind]?.needsDom ? 'DOM' : 'no DOM'),
    ),
    [
      `${name} test, seconds to run once`,
      (entry) =>
        cell(
          figures.results.testTimes.find((one) => one.entry === entry && one.kind === kind)?.ms,
          1,
          1 / 1000,
        ),
    ],
  ];
  return {
    id: 'code',
    title: 'Code',
    note: "Each app's own folder, without tests, comments or blank lines, as the formatter lays it out.",
    tables: [
      byEntry('Size', figures.apps, [
        ['JavaScript first loaded, gzipped kB', (entry) => cell(figures.scriptBytes(entry), 1, 1 / 1000)],
        line('Wiring, lines', ({ wiring }) => wiring.lines),
        line(
          'Of which state and screens',
          ({ wiring, navigation }) => navigation && wiring.lines - navigation.lines,
        ),
        line('Of which navigation', ({ navigation }) => navigation?.lines),
        line('Wiring, files', ({ wiring }) => wiring.files),
        line('Wiring, bytes', ({ wiring }) => wiring.bytes),
        line('Reusable kit, lines', ({ kit }) => kit.lines),
        line(
          'Largest view with its hooks, lines',
          ({ largestView }) => largestView?.lines,
          ({ largestView }) => largestView?.name,
        ),
        ...test('screen', 'Screen'),
        ...test('app', 'Whole-app'),
      ]),
    ],
  };
}
