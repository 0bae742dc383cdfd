// A rebuild replaces the folder while it is being served. So nothing is remembered between requests, and a
// file is read whole before its answer starts: a stream could lose the file after promising its length.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';
import type { Duplex } from 'node:stream';
import { codeOf } from './codeOf.ts';
import { reachableHosts } from './reachableHosts.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html;charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.txt': 'text/plain',
  '.md': 'text/markdown',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};
const METHODS = ['GET', 'HEAD'];
const NO_SUCH_FILE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'];
const NOT_FOUND: Answer = { status: 404, body: 'Not found' };

interface Answer {
  readonly status: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: string | Buffer;
}

/** Takes whatever comes to a path under `/api/`. */
export interface Api {
  request(request: IncomingMessage, response: ServerResponse): unknown;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

interface Server {
  /** Ends with a slash. */
  readonly url: string;
  /** On the machine's other networks, if it listens on them all. */
  readonly otherUrls: readonly string[];
  close(): void;
}

/** Serves the files in `folder`, the API if there is one, and nothing else. Port 0 takes any free port. */
export async function serve(folder: string, port = 0, host = '127.0.0.1', api?: Api): Promise<Server> {
  const server = createServer(async (request, response) => {
    if (api && request.url?.startsWith('/api/')) return void api.request(request, response);
    const { status, headers, body = '' } = await answer(folder, request).catch(answerFailure);
    const length = status === 304 ? {} : { 'Content-Length': Buffer.byteLength(body) };
    response.writeHead(status, { 'Cache-Control': 'no-cache', ...length, ...headers }).end(body);
  });
  // Node hands over the bare socket for CONNECT, and an error on it that nobody hears would end the process.
  server.on('connect', (_request, socket) => {
    socket.on('error', () => socket.destroy());
    socket.end(
      `HTTP/1.1 405 Method Not Allowed\r\nAllow: ${METHODS.join(', ')}\r\nConnection: close\r\n\r\n`,
      () => socket.destroy(),
    );
  });
  if (api) {
    // Clients offer other upgrades too, as curl does with HTTP/2. A recent Node asks this which ones to hand over.
    Object.assign(server, { shouldUpgradeCallback: isApiSocket });
    server.on('upgrade', (request, socket, head) => {
      if (isApiSocket(request)) {
        socket.on('error', () => socket.destroy());
        api.upgrade(request, socket, head);
      } else {
        // An older Node hands over every offer. To decline one, the request is read again without it.
        socket.unshift(Buffer.concat([withoutUpgrade(request), head]));
        server.emit('connection', socket);
      }
    });
    // Longer than a proxy's or a browser's own, or a request could meet a connection just as it closes.
    server.keepAliveTimeout = 310_000;
  }

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const code = codeOf(cause);
    if (code === 'EADDRINUSE')
      throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause });
    throw new Error(`Cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`, { cause });
  }
  // Only a server on a pipe has another kind of address.
  const bound = server.address() as AddressInfo;
  const [main, ...others] = reachableHosts(host, bound.address);
  const urlOf = (name: string): string => `http://${name}:${bound.port}/`;
  return {
    url: urlOf(main),
    otherUrls: others.map(urlOf),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function isApiSocket({ url = '', headers }: IncomingMessage): boolean {
  return url.startsWith('/api/') && headers.upgrade?.toLowerCase() === 'websocket';
}

function withoutUpgrade({ method, url, httpVersion, headersDistinct }: IncomingMessage): Buffer {
  const fields = Object.entries(headersDistinct)
    .filter(([name]) => name !== 'upgrade')
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}`));
  return Buffer.from([`${method} ${url} HTTP/${httpVersion}`, ...fields, '', ''].join('\r\n'), 'latin1');
}

async function answer(folder: string, request: IncomingMessage): Promise<Answer> {
  const { method = '', url = '' } = request;
  if (!METHODS.includes(method))
    return { status: 405, headers: { Allow: METHODS.join(', ') }, body: 'Method not allowed' };
  // Resolved against a base instead, `//name` would be read as a host.
  const address = url.startsWith('/') ? `http://localhost${url}` : url;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return { status: 400, body: 'Bad request' };

  const { pathname, search } = new URL(address);
  const name = decodeURIComponent(pathname);
  // These lead to a hidden file, out of the folder or, in a redirect, to another host.
  if (/\/[./]|\\|\p{Cc}/u.test(name)) return NOT_FOUND;

  const path = join(folder, name);
  const index = join(path, 'index.html');
  for (const file of [path, `${path}.html`, index]) {
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile()) continue;
    // Pages link to their assets by relative paths, which need the closing slash. The redirect is relative
    // too, since a proxy may serve the site under a path that is not seen here.
    if (file === index && !pathname.endsWith('/'))
      return { status: 302, headers: { Location: `./${posix.basename(pathname)}/${search}` } };
    return answerWithFile(file, request);
  }
  return NOT_FOUND;
}

async function answerWithFile(file: string, { headers: asked }: IncomingMessage): Promise<Answer> {
  const body = await readFile(file);
  const ETag = `"${createHash('sha1').update(body).digest('hex')}"`;
  if (asked['if-none-match']?.includes(ETag)) return { status: 304, headers: { ETag } };

  const headers = { ETag, 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' };
  // The rest of a download that began on an older build would not fit its start.
  const range = (asked['if-range'] ?? ETag) === ETag && readRange(asked.range ?? '', body.length);
  if (!range) return { status: 200, headers, body };
  const { first, last } = range;
  if (first > last) return { status: 416, headers: { 'Content-Range': `bytes */${body.length}` } };
  return {
    status: 206,
    headers: { ...headers, 'Content-Range': `bytes ${first}-${last}/${body.length}` },
    body: body.subarray(first, last + 1),
  };
}

/** Reads one range of bytes. HTTP lets a server answer any other `Range` with the whole file. */
function readRange(header: string, size: number): { first: number; last: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (from) return { first: Number(from), last: Math.min(to ? Number(to) : size, size - 1) };
  return to ? { first: Math.max(0, size - Number(to)), last: size - 1 } : undefined;
}

function answerFailure(error: unknown): Answer {
  if (error instanceof URIError || NO_SUCH_FILE.includes(codeOf(error))) return NOT_FOUND;
  return { status: 500, body: `Cannot read the file (${codeOf(error)})` };
}
