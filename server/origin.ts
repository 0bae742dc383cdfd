// Keeps the pages of other sites out. Another port of the same host is another site, and gets the same cookies.

import type { IncomingHttpHeaders } from 'node:http';
import { refusal } from './refusal.ts';

const PORT = /:\d+$/;
const USUAL_PORTS = ['80', '443'];

/** A browser names the origin of every POST and every socket. What names none is no page of another site. */
export function checkOrigin(headers: IncomingHttpHeaders): void {
  const { origin } = headers;
  if (origin === undefined || isOwn(origin, headers)) return;
  throw refusal(
    403,
    `The server answers only its own pages, and this request has a foreign origin: it came from ${origin} ` +
      `to ${publicHost(headers)}. A proxy must pass on the host and the port that the browser asked for. ` +
      'In nginx, that is "proxy_set_header Host $host:$server_port".',
  );
}

function isOwn(origin: string, headers: IncomingHttpHeaders): boolean {
  // A proxy that drops the port would make a page on port 443 look like ours. The browser knows better.
  if (['same-site', 'cross-site'].includes(first(headers['sec-fetch-site']) ?? '')) return false;
  const isSecure = origin.startsWith('https:') || forwarded(headers, 'proto') === 'https';
  const site = `${isSecure ? 'https' : 'http'}://${publicHost(headers)}`;
  return URL.canParse(site) && new URL(site).origin === origin;
}

/** The host and port that the browser asked for, from whichever headers a proxy has put them in. */
function publicHost(headers: IncomingHttpHeaders): string {
  const { host = '' } = headers;
  const named = forwarded(headers, 'host') ?? host;
  if (PORT.test(named)) return named;
  if (host.startsWith(`${named}:`)) return host;
  const port = forwarded(headers, 'port');
  return port && !USUAL_PORTS.includes(port) ? `${named}:${port}` : named;
}

/** Another site's page cannot forge these: its browser would first ask for leave to set them, and get none. */
function forwarded(headers: IncomingHttpHeaders, part: 'host' | 'port' | 'proto'): string | undefined {
  const inStandardHeader = new RegExp(`(?:^|;)\\s*${part}="?([^";]+)`, 'i');
  return first(headers[`x-forwarded-${part}`]) ?? inStandardHeader.exec(first(headers.forwarded) ?? '')?.[1];
}

/** Each proxy in a chain adds to the list, and the first is the one that the browser spoke to. */
function first(header: string | string[] = ''): string | undefined {
  return String(header).split(',')[0]?.trim() || undefined;
}
