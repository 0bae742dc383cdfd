import { Figures } from '../analyse/Figures.ts';
import { targetsOf } from '../analyse/targets.ts';
import { changesSection } from '../changes/section.ts';
import { codeSection } from '../code/section.ts';
import { consistencySection } from '../consistency/section.ts';
import { memorySection } from '../memory/section.ts';
import { rendersSection } from '../renders/section.ts';
import type { Results } from '../results.ts';
import { timeSections } from '../time/section.ts';
import { variantsSection } from '../variants/section.ts';
import { byEntry, cell, type Line, type Section } from './Table.ts';

/** Every section of the report, without the rows and tables that this run has no figures for. */
export function sectionsOf(results: Results): Section[] {
  const figures = new Figures(results);
  const all = [
    changesSection(figures),
    rendersSection(figures),
    ...timeSections(figures),
    memorySection(figures),
    variantsSection(figures),
    consistencySection(figures),
    codeSection(figures),
    targetsSection(figures),
    retiredSection(figures),
  ];
  return all
    .map((section) => ({
      ...section,
      tables: section.tables
        .map((table) => ({ ...table, rows: table.rows.filter(({ cells }) => cells.some(Boolean)) }))
        .filter(({ rows }) => rows.length > 0),
    }))
    .filter(({ tables }) => tables.length > 0);
}

export function describeRun({
  date,
  commit,
  machine,
  browser,
  change,
  runs,
  cpuThrottle,
  seconds,
  workloads,
  times,
}: Results): string {
  const timing =
    runs === 0
      ? 'no timing'
      : `${runs} timed ${runs === 1 ? 'round' : 'rounds'}${cpuThrottle > 1 ? `, CPU slowed ${cpuThrottle} times` : ''}`;
  const sizes = workloads.map(({ id, label }) => `${id}: ${label}`).join('; ');
  const remark =
    cpuThrottle === 1 && times.some(({ wallClock }) => wallClock)
      ? ' This browser gave no CPU time for a thread, so main-thread time is on the wall clock, which other processes can add to.'
      : '';
  return `Measured on ${date.slice(0, 10)} at commit ${commit}${change ? ` with the solutions to ${change}` : ''}, in ${seconds} s, with ${timing}. ${browser} on ${machine}. Data (${sizes}).${remark}`;
}

function targetsSection(figures: Figures): Section {
  const rows = targetsOf(figures).map(({ title, limit, digits, measure }) => ({
    label: `${title}: at most ${limit}`,
    cells: figures.apps.map(({ id }) => {
      const shown = cell(measure(id), digits);
      return shown && { ...shown, remark: Number(shown.value.toFixed(digits)) <= limit ? 'met' : 'MISSED' };
    }),
  }));
  return {
    id: 'targets',
    title: 'Targets',
    note: 'What we set out to reach. A target is met or missed by its median; the interval shows how firmly.',
    tables: [{ ...byEntry('Targets', figures.apps, []), rows }],
  };
}

function retiredSection({ apps, variants, results: { retired } }: Figures): Section {
  const lines = [...new Set(retired.map(({ label }) => label))].map((label): Line => [
    label,
    (entry) => cell(retired.find((one) => one.entry === entry && one.label === label)?.value),
  ]);
  return {
    id: 'retired',
    title: 'Retired figures',
    note: 'This run is of version 1. Better experiments have replaced these, and no verdict rests on them. Props were compared after each commit, and a row that had left the page kept its last value, which shows as a disagreement.',
    tables: [byEntry('From version 1', [...apps, ...variants], lines)],
  };
}
