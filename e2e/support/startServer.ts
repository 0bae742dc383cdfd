import { buildProbe, buildSite } from '../../cli/build.ts';
import { DIST } from '../../cli/paths.ts';
import { serve } from '../../cli/serve.ts';

export default async function startServer() {
  await buildSite();
  await buildProbe();
  const server = await serve(DIST);
  process.env.TRIPTYCH_URL = server.url;
  return () => server.close();
}
