import type { Location, NavigationType } from 'react-router';
import { unescaped } from '../routesAt.ts';

/** The history entries that this page has seen since it loaded. Of those before a reload, it knows nothing. */
export class Trail {
  private entries: { readonly key: string; readonly url: string }[] = [];
  private index = 0;

  visit({ key, pathname, search }: Location, how: `${NavigationType}`): void {
    const entry = { key, url: unescaped(pathname + search) };
    const seen = this.entries.findIndex(({ url, key }) => key === entry.key && url === entry.url);
    if (seen >= 0) this.index = seen;
    else if (how === 'POP' || this.entries.length === 0) [this.entries, this.index] = [[entry], 0];
    else if (how === 'PUSH') this.entries.splice(++this.index, Infinity, entry);
    else this.entries[this.index] = entry;
  }

  readonly isPrevious = (url: string): boolean => this.entries[this.index - 1]?.url === unescaped(url);
}
