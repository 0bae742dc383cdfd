import { writeFileSync } from 'node:fs';
import { HELP, readOptions } from './options.ts';
import { readResults } from './published.ts';
import { toCsv } from './report/csv.ts';
import { toText } from './report/text.ts';

export async function bench(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options === 'help') return console.log(HELP);
  const results =
    'from' in options ? readResults(options.from) : await (await import('./run.ts')).run(options);

  const { json, csv, html } = options.files;
  if (json) writeFileSync(json, `${JSON.stringify(results).replace(/\{"entry"/g, '\n$&')}\n`);
  if (csv) writeFileSync(csv, toCsv(results));
  writeFileSync(html, (await import('./report/html.ts')).toHtmlPage(results));
  console.log(toText(results));
  console.log(`Written: ${[html, json, csv].filter(Boolean).join(', ')}`);
}
