import type { CodeFigures } from '../../results/code.ts';
import { compared } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import { scriptKB } from '../memory/figures.ts';
import { byEntry, cell, type Line, type Section } from '../Table.ts';
import { codeOf } from './figures.ts';

export function sectionsOf(results: Results): Section[] {
  const line = (
    label: string,
    read: (code: CodeFigures) => number | undefined,
    remark?: (code: CodeFigures) => string | undefined,
  ): Line => [
    label,
    (entry) => {
      const code = codeOf(results, entry);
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
        cell(results.testTimes.find((one) => one.entry === entry && one.kind === kind)?.ms, 1, 1 / 1000),
    ],
  ];
  return [
    {
      id: 'code',
      title: 'Code',
      note: "Each app's own folder, without tests, comments or blank lines, as the formatter lays it out.",
      tables: [
        byEntry('Size', compared(results), [
          ['JavaScript first loaded, gzipped kB', (entry) => cell(scriptKB(results, entry), 1)],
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
    },
  ];
}
