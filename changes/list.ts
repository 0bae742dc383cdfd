export type Screen = 'list' | 'conversation' | 'info' | 'settings' | 'new chat';

export interface Change {
  /** Its folder, in `changes/`. */
  readonly id: string;
  readonly title: string;
  /** What about an architecture it puts to the test. */
  readonly tests: string;
  /** The app that was expected to be cheapest, and any runner-up. Fixed before any solution was written. */
  readonly predicted: readonly string[];
  /** The screens that the request speaks of. */
  readonly mentions: readonly Screen[];
  /** The guests had no solutions yet when the prediction was made, so it chose among the first three apps. */
  readonly isAmongThree?: true;
  /** The benchmark judges it. Its test only guards behaviour, and so passes without a solution. */
  readonly isAboutSpeed?: true;
}

export const changes: readonly Change[] = [
  {
    id: 'find',
    title: 'Find in a conversation',
    tests: 'State of one screen',
    predicted: ['model-view'],
    isAmongThree: true,
    mentions: ['conversation'],
  },
  {
    id: 'draft-preview',
    title: 'Show drafts in the list',
    tests: 'Client state on two distant screens',
    predicted: ['redux'],
    isAmongThree: true,
    mentions: ['list', 'conversation'],
  },
  {
    id: 'rename',
    title: 'Rename a chat',
    tests: 'An optimistic change, and its undoing',
    predicted: ['redux'],
    isAmongThree: true,
    mentions: ['list', 'conversation', 'info'],
  },
  {
    id: 'forward',
    title: 'Forward a message',
    tests: 'A screen used twice, handing back a result',
    predicted: ['viewstate-mvvm'],
    isAmongThree: true,
    mentions: ['list', 'conversation'],
  },
  {
    id: 'usage-log',
    title: 'Log what users do',
    tests: 'A concern that cuts across every screen',
    predicted: ['redux', 'viewstate-mvvm'],
    isAmongThree: true,
    mentions: ['list', 'conversation', 'settings', 'new chat'],
  },
  {
    id: 'keep-conversations',
    title: 'Keep recent conversations',
    tests: 'A cache: its code, its memory and its gain',
    predicted: ['redux'],
    isAmongThree: true,
    mentions: ['conversation'],
  },
  {
    id: 'drop-favourites',
    title: 'Drop favourites',
    tests: 'Taking a feature out',
    predicted: ['model-view'],
    isAmongThree: true,
    mentions: ['list'],
  },
  {
    id: 'busy-room',
    title: 'Keep up with a busy room',
    tests: 'Thousands of events a second',
    predicted: ['model-view'],
    mentions: ['list', 'conversation'],
    isAboutSpeed: true,
  },
  {
    id: 'cache',
    title: 'Cache what was read',
    tests: 'Caching, prefetching and retrying',
    predicted: ['query', 'rtk-query'],
    mentions: ['list', 'conversation', 'info'],
  },
];

export function changeNamed(id: string): Change {
  const change = changes.find((one) => one.id === id);
  if (change) return change;
  throw new Error(`There is no change "${id}". The changes are ${changes.map((one) => one.id).join(', ')}.`);
}
