import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';
import { excerpt } from '../shared/model/text.ts';
import { endpoints, type Input, type Name } from '../shared/service/remote/endpoints.ts';
import { MB, SERVER_LIMITS } from './limits.ts';
import { refusal } from './refusal.ts';

/** The request's body, checked against its endpoint's schema. */
export async function readBody<N extends Name>(name: N, request: IncomingMessage): Promise<Input<N>> {
  const bytes = await readBytes(
    request,
    name === 'load' ? SERVER_LIMITS.datasetBytes : SERVER_LIMITS.bodyBytes,
  );
  let body: unknown;
  try {
    // Strictly, or a byte that is not UTF-8 would be stored as another character.
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw refusal(400, 'The body is not JSON in UTF-8.');
  }
  if (Array.isArray(body)) throw refusal(400, 'The body must be an object.');
  const result = v.safeParse(endpoints[name].input, body, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw refusal(400, `${v.getDotPath(issue) ?? 'The body'}: ${excerpt(issue.message, 200)}`);
}

/** Not hono's `bodyLimit`, which leaves the rest unread: the sender then sees a broken connection, and no reason. */
function readBytes(request: IncomingMessage, most: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = (): void => reject(refusal(413, `A request’s body can be at most ${most / MB} MB.`));
    const cutOff = (): void => reject(refusal(400, 'The body was cut off.'));
    if (Number(request.headers['content-length']) > most) return tooLarge();
    if (request.destroyed) return cutOff();
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => ((size += chunk.length) > most ? tooLarge() : chunks.push(chunk)));
    request.on('end', () => resolve(Buffer.concat(chunks))).on('error', cutOff);
  });
}
