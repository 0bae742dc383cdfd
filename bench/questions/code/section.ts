import type { CodeFigures } from '../../results/code.ts';
import { compared } from '../../results/compared.ts';
import type { Results } from '../../results/Results.ts';
import { scriptKB } from '../memory/figures.ts';
import { byEntry, cell, type Line, type Section } from '../Table.ts';
import { codeOf, withKit } from './figures.ts';

function linesLine(results: Results): Line {
  return [
    'Lines of code, without a cache, libraries or shared code',
    (entry) => withKit(results, entry, codeOf(results, entry)?.wiring.lines),
  ];
}

function downloadLine(results: Results): Line {
  return ['Download of all JavaScript, gzipped kB', (entry) => cell(scriptKB(results, entry))];
}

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
      method: 'code',
      note: "Each app's own folder, without tests, comments or blank lines, as the formatter lays it out.",
      tables: [
        {
          ...byEntry('Size', compared(results), [
            downloadLine(results),
            linesLine(results),
            line(
              'Of which state and screens',
              ({ wiring, navigation }) => navigation && wiring.lines - navigation.lines,
            ),
            line('Of which navigation', ({ navigation }) => navigation?.lines),
            line('Files', ({ wiring }) => wiring.files),
            line('Bytes of source', ({ wiring }) => wiring.bytes),
            line('Lines in our MVVM library, the kit', ({ kit }) => kit.lines),
            line(
              'Largest view with its hooks, lines',
              ({ largestView }) => largestView?.lines,
              ({ largestView }) => largestView?.name,
            ),
            ...test('screen', 'Screen'),
            ...test('app', 'Whole-app'),
          ]),
          id: 'code-size',
        },
      ],
    },
  ];
}
