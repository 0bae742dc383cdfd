/** Some items, and those of them that are listed, in order. */
export interface Arrangement<Item> {
  readonly all: readonly Item[];
  readonly listed: readonly Item[];
}

/** With more changes than this, sorting afresh is quicker than moving each. */
const MOST_CHANGES = 64;

/** The list for `all`, made by moving only the items that differ from before. Gives nothing if too many do. */
export function rearranged<Item extends object>(
  before: Arrangement<Item>,
  all: readonly Item[],
  isListed: (item: Item) => boolean,
  order: (a: Item, b: Item) => number,
): Item[] | undefined {
  const difference = differenceOf(before.all, all);
  if (!difference) return undefined;
  const listed = before.listed.slice();
  for (const item of difference.removed) {
    const place = listed.indexOf(item);
    if (place >= 0) listed.splice(place, 1);
  }
  for (const item of difference.added.filter(isListed)) listed.splice(placeFor(item, listed, order), 0, item);
  return listed;
}

/** Walks both arrays in step. An item that has moved counts as removed and added. */
function differenceOf<Item extends object>(
  before: readonly Item[],
  after: readonly Item[],
): { removed: Item[]; added: Item[] } | undefined {
  const [removed, added]: [Item[], Item[]] = [[], []];
  let [from, to] = [0, 0];
  while (removed.length + added.length <= MOST_CHANGES) {
    while (from < before.length && to < after.length && before[from] === after[to]) {
      from++;
      to++;
    }
    const [was, now] = [before.at(from), after.at(to)];
    if (now && now !== before.at(from + 1)) {
      added.push(now);
      to++;
    } else if (was) {
      removed.push(was);
      from++;
    } else return { removed, added };
  }
  return undefined;
}

function placeFor<Item>(item: Item, sorted: readonly Item[], order: (a: Item, b: Item) => number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order(sorted[middle] ?? item, item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
