import type { Entry, Results } from './Results.ts';

export function withRole({ entries }: Results, ...roles: Entry['role'][]): Entry[] {
  return entries.filter(({ role }) => roles.includes(role));
}

/** The entries that get a column: the standard apps, or the variants if only they ran. */
export function compared(results: Results): Entry[] {
  const apps = withRole(results, 'app');
  return apps.length > 0 ? apps : withRole(results, 'variant');
}

export function firstSize({ workloads }: Results): string {
  return workloads[0]?.id ?? '';
}
