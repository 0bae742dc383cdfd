import { smallApps } from '../../../shared/lab/apps.ts';
import type { Entry, Results } from '../../results/Results.ts';
import { byEntry, cell, type Section } from '../Table.ts';
import { LATENCY_MS } from './figures.ts';

export function sectionsOf({ smallSizes, smallVisits }: Results): Section[] {
  const columns = smallSizes.map(({ entry }): Entry => ({
    id: entry,
    label: smallApps.find(({ architecture }) => architecture === entry)?.name ?? entry,
    role: 'app',
  }));
  const size = (entry: string): (typeof smallSizes)[number] | undefined =>
    smallSizes.find((one) => one.entry === entry);
  const visit = (entry: string): (typeof smallVisits)[number] | undefined =>
    smallVisits.find((one) => one.entry === entry);
  return [
    {
      id: 'small-apps',
      title: 'Small apps',
      method: 'small-apps',
      note: 'Each is one file with its library’s defaults on, so the query libraries cache. The files are formatted at 60 columns, so their lines cannot be compared with those of the full apps.',
      tables: [
        {
          id: 'small-figures',
          ...byEntry('The small apps', columns, [
            ['Lines of code', (entry) => cell(size(entry)?.lines)],
            [
              'Download of all JavaScript, gzipped kB',
              (entry) => cell(size(entry)?.scriptGzipBytes, 0, 1 / 1000),
            ],
            ['Requests in one visit', (entry) => cell(visit(entry)?.requests)],
            [
              `Milliseconds of waiting in it, at ${LATENCY_MS} ms of latency`,
              (entry) => cell(visit(entry)?.waitedMs),
            ],
            ['Re-renders in it', (entry) => cell(visit(entry)?.rerenders)],
          ]),
        },
      ],
    },
  ];
}
