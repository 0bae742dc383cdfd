// Every way in which a mistake in the app makes itself known.

import { describe } from '../../shared/model/text.ts';
import type { Blame } from './Blame.ts';
import type { Problem, Severity } from './protocol.ts';

export function hearProblems(blame: Blame, report: (problem: Problem, severity: Severity) => void): void {
  const warn = (message: string): void => report({ message, file: '', line: 0 }, 'warning');

  addEventListener('error', ({ error, message }) => {
    if (!message.startsWith('ResizeObserver'))
      report(blame.problemOf(error ?? blame.last ?? new Error(message)), 'exception');
  });
  addEventListener('unhandledrejection', ({ reason }) => report(blame.problemOf(reason), 'exception'));

  const log = console.error;
  console.error = (...parts: unknown[]) => {
    const [first, ...rest] = parts;
    const error = parts.find((part) => part instanceof Error);
    if (error) report(blame.problemOf(error), 'exception');
    else warn(`Warning: ${describe(first).replaceAll(/%[sdo]/g, () => describe(rest.shift() ?? ''))}`);
    log(...parts);
  };

  for (const name of ['alert', 'confirm', 'prompt'])
    Reflect.set(window, name, () => warn(`The sandbox has no dialogs, so ${name}() did nothing.`));
}
