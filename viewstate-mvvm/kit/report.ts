// The kit calls its user's code while it moves. A mistake there must be seen, and must not stop the move.

/** As an uncaught error in a browser. Node would exit on one of those, so there it is only logged. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Whether `work` ran to its end. If it threw, that has been reported. */
export function attempt(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    report(error);
    return false;
  }
}
