import { parseArgs } from 'node:util';
import { readExercise } from '../../changes/tools/exercise.ts';
import { apps } from '../../shared/lab/apps.ts';
import { buildApps, buildProbe, buildSite } from '../../shared/node/build.ts';
import { DIST } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';

export default async function startServer() {
  const wanted = readExercise() && onlyApps();
  const folder = wanted ? await buildApps(wanted) : await buildSite().then(() => DIST);
  await buildProbe();
  const server = await serve(folder);
  process.env.TRIPTYCH_URL = server.url;
  return () => server.close();
}

/** The apps that the change's own test is to run in. It needs no other page, so whoever solves it waits only for these. */
function onlyApps(): string[] | undefined {
  const options = { project: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ options, strict: false });
  if (!positionals.at(-1)?.includes('change.spec')) return undefined;
  const { project = [] } = values;
  const ids = apps.map(({ id }) => id).filter((id) => project.includes(id));
  return ids.length > 0 && ids.length === project.length ? ids : undefined;
}
