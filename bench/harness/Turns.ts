/**
 * Lets pages act one at a time, in the order that they asked. A shared machine changes speed from one
 * second to the next; pages that alternate event by event all meet the same changes.
 */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }
}
