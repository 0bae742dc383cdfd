// Keeps the pages of other sites out.

import type { IncomingHttpHeaders } from 'node:http';
import { refusal } from './refusal.ts';

/** A browser names the origin of every POST and every socket. What names none is no page of another site. */
export function checkOrigin({ origin, host }: IncomingHttpHeaders): void {
  if (origin === undefined || (URL.canParse(origin) && new URL(origin).host === host)) return;
  throw refusal(403, 'The server answers only its own pages, and this request has a foreign origin.');
}
