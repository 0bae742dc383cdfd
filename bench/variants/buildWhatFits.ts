import { stripVTControlCharacters } from 'node:util';
import { describe } from '../../shared/model/text.ts';

/** Builds these apps together, less any that cannot be built. It gives the reason for each of those, by its id. */
export async function buildWhatFits(
  apps: readonly string[],
  build: (apps: readonly string[]) => Promise<void>,
): Promise<Record<string, string>> {
  const failureOf = (some: readonly string[]): Promise<string | undefined> =>
    build(some).then(() => undefined, reasonOf);
  if ((await failureOf(apps)) === undefined) return {};

  const reasons: Record<string, string> = {};
  for (const app of apps) {
    const reason = await failureOf([app]);
    if (reason !== undefined) reasons[app] = reason;
  }
  const rest = apps.filter((app) => !(app in reasons));
  if (rest.length > 0) await build(rest);
  return reasons;
}

/** The bundler wraps the cause in a heading, an excerpt and a stack. */
function reasonOf(error: unknown): string {
  const lines = stripVTControlCharacters(describe(error)).split('\n');
  const cause = lines.find((line) => !/^\s*$|^Build failed|^\[plugin [^\]]*\]( \S+)?$/.test(line));
  return (cause ?? 'The build failed.').replace(/^\w*Error: /, '');
}
