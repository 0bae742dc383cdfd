import { HELP, readOptions, type Options } from './options.ts';
import { readResults } from './published.ts';
import { earlyText, terminalWidth, toText } from './report/text.ts';
import { writeFiles } from './report/writeFiles.ts';
import type { Results } from './results/Results.ts';

/** What a shell reports for a program that Ctrl-C ended. */
const INTERRUPTED = 130;

export async function bench(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options === 'help') return console.log(HELP);
  const results = 'from' in options ? readResults(options.from) : await measure(options);

  const { json, csv, html, tables } = options.outputs;
  await writeFiles(results, options.outputs);
  const isNarrowed = 'everywhere' in options && options.everywhere;
  console.log(toText(results, tables ? 'all' : isNarrowed ? 'those that fit' : 'none', terminalWidth()));
  console.log(`Written: ${[html, json, csv].filter(Boolean).join(', ')}`);
  if ('from' in options) return;
  // A build may still be under way, and would hold the process open.
  if (results.partial) process.exit(INTERRUPTED);
  if (results.failures.length > 0) process.exitCode = 1;
}

async function measure(options: Options): Promise<Results> {
  const { run } = await import('./run.ts');
  const stop = new AbortController();
  // The listeners stay, because npm passes Ctrl-C on a second time, which would end the process before it wrote.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  return run(options, (early) => console.log(earlyText(early, terminalWidth())), stop.signal);
}
