import { buildProbe, buildSite } from '../../shared/node/build.ts';
import { DIST } from '../../shared/node/paths.ts';
import { serve } from '../../shared/node/serve.ts';

export default async function startServer() {
  await buildSite();
  await buildProbe();
  const server = await serve(DIST);
  process.env.TRIPTYCH_URL = server.url;
  return () => server.close();
}
