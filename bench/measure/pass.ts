export type Progress = (pass: string, done: number, total: number) => void;

/** Does `work` for each item, `atOnce` at a time. The results are in the items' order. */
export async function pass<Item, Result>(
  name: string,
  atOnce: number,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  progress: Progress,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  let done = 0;
  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      results[index] = await work(item);
      progress(name, ++done, items.length);
    }
  }
  await Promise.all(Array.from({ length: atOnce }, worker));
  return results;
}
