import { describe } from '../model/text.ts';

/** A command that fails says why in one line. */
export function report(error: unknown): void {
  console.error(`triptych: ${describe(error).replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = 1;
}
