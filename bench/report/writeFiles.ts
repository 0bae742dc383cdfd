import { writeFileSync } from 'node:fs';
import type { Outputs } from '../outputs.ts';
import type { Results } from '../results/Results.ts';

/** The raw samples go first, since the rest can be made from them again. */
export async function writeFiles(results: Results, { json, csv, html }: Outputs): Promise<void> {
  if (json) writeFileSync(json, `${JSON.stringify(results).replace(/\{"entry"/g, '\n$&')}\n`);
  if (csv) writeFileSync(csv, (await import('./csv.ts')).toCsv(results));
  writeFileSync(html, (await import('./html.ts')).toHtmlPage(results));
}
