export interface ViewSize {
  readonly name: string;
  readonly lines: number;
}

/** One app's solution to one change request. A line that is `rewritten` is among both `added` and `removed`. */
export interface ChangeCost {
  readonly change: string;
  readonly entry: string;
  readonly files: number;
  readonly existingFiles: number;
  readonly added: number;
  readonly removed: number;
  readonly rewritten: number;
  readonly tokens: number;
  /** Lines touched in `ChatListView.tsx`. */
  readonly inListView: number;
  readonly strayScreens: readonly string[];
  readonly largestView: ViewSize;
}

/** A line that was rewritten counts once. */
export function linesTouched({ added, removed, rewritten }: ChangeCost): number {
  return added + removed - rewritten;
}
