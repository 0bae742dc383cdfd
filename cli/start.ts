import { parseArgs } from 'node:util';
import { apps } from '../shared/lab/apps.ts';
import { buildSite } from './build.ts';
import { wholeNumber } from './flags.ts';
import { DIST } from './paths.ts';
import { serve } from './serve.ts';

export async function start(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string', default: '4173' } } });
  const port = wholeNumber('port', values.port, 0, 65_535);
  await buildSite();
  const { url } = await serve(DIST, port);
  for (const { name, id } of [{ name: 'Triptych', id: '' }, ...apps])
    console.log(`${name.padEnd(16)}${url}${id && `${id}/`}`);
}
