import { Figures } from '../analyse/Figures.ts';
import { targetsOf } from '../analyse/targets.ts';
import type { Results } from '../results.ts';
import { codeSection } from './codeSection.ts';
import { memorySection } from './memorySection.ts';
import { consistencySection, rendersSection } from './rendersSection.ts';
import { byEntry, cell, type Section } from './Table.ts';
import { timeSections, variantsSection } from './timeSections.ts';

/** Every section of the report, without the rows and tables that this run has no figures for. */
export function sectionsOf(results: Results): Section[] {
  const figures = new Figures(results);
  const all = [
    rendersSection(figures),
    ...timeSections(figures),
    memorySection(figures),
    variantsSection(figures),
    consistencySection(figures),
    codeSection(figures),
    targetsSection(figures),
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
  return `Measured on ${date.slice(0, 10)} at commit ${commit}, in ${seconds} s, with ${timing}. ${browser} on ${machine}. Data (${sizes}).${remark}`;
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
