// Finds where an error came from. It names a place only if the error was thrown by the app's code, or through it.

import { describe } from '../../shared/model/text.ts';
import type { Problem } from './protocol.ts';

export const SOURCE_URL = 'triptych:///';
const IN_A_STACK = new RegExp(`${SOURCE_URL}([\\w./-]+):(\\d+)`);
const COMPONENTS_NAMED = 3;

export class Blame {
  /** The last error to leave the app's code. WebKit tells a sandbox of an uncaught one only as "Script error". */
  last: unknown;
  private readonly places = new Map<unknown, { file: string; line: number }>();

  /** Notes the innermost statement that an error leaves, since WebKit's stacks have no lines for evaluated code. */
  note(error: unknown, file: string, line: number): unknown {
    if (!this.places.has(error)) this.places.set(error, { file, line });
    // React may call a component once more, only to see it throw, so a few are kept.
    if (this.places.size > 100) this.places.delete(this.places.keys().next().value);
    return (this.last = error);
  }

  problemOf(error: unknown, componentStack = ''): Problem {
    const noted = this.places.get(error) ?? { file: '', line: 0 };
    // A statement can have many lines, and the stack knows which of them it was.
    const [, file, line] = IN_A_STACK.exec((error instanceof Error && error.stack) || '') ?? [];
    const components = [...componentStack.matchAll(/^\s*(?:at )?([A-Z]\w*)\b(?!:)/gm)].map(
      ([, name]) => name,
    );
    const where = components.slice(0, COMPONENTS_NAMED).join(', inside ');
    const what = error instanceof Error ? describe(error) : `The code threw “${describe(error)}”.`;
    return {
      message: where ? `In ${where}: ${what}` : what,
      file: noted.line > 0 ? noted.file : '',
      line: file === noted.file ? Math.max(Number(line), noted.line) : noted.line,
    };
  }
}
