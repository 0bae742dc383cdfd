import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

interface Server {
  /** Ends with a slash. */
  readonly url: string;
  close(): void;
}

/** Serves the files in `folder`, and nothing else. Port 0 takes any free port. */
export async function serve(folder: string, port = 0, host = '127.0.0.1'): Promise<Server> {
  // sirv lists the folder once, and answers only for what is on that list.
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const server = createServer((request, response) => {
    // Pages link to their assets by relative paths, which need the closing slash.
    const bare = /^(\/[\w-]+)(\?.*)?$/.exec(request.url ?? '');
    if (bare) response.writeHead(302, { Location: `${bare[1]}/${bare[2] ?? ''}` }).end();
    else files(request, response, () => void response.writeHead(404).end('Not found'));
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause });
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`, { cause });
  }
  const address = server.address();
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
