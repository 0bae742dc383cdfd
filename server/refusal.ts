import { HTTPException } from 'hono/http-exception';
import { describe } from '../shared/model/text.ts';
import { codeOf } from '../shared/node/codeOf.ts';

type Status = 400 | 401 | 403 | 404 | 405 | 409 | 413 | 426 | 429;

export function refusal(status: Status, message: string): HTTPException {
  return new HTTPException(status, { message });
}

/** Runs a rule that the apps share. What it throws is the request's fault. */
export function byRule<T>(rule: () => T): T {
  try {
    return rule();
  } catch (error) {
    throw refusal(400, describe(error));
  }
}

/** What to answer when `error` was thrown. */
export function answerTo(error: unknown): { status: HTTPException['status']; error: string } {
  if (error instanceof HTTPException) return { status: error.status, error: error.message };
  // A file that has reached the size allowed to it fails as a write, and not as a full disk.
  if (/^SQLITE_(FULL|IOERR_WRITE)/.test(codeOf(error)))
    return { status: 507, error: 'The server is out of space, and stored nothing. Tell its owner.' };
  return { status: 500, error: `The server failed: ${describe(error)}` };
}
