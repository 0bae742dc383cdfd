import { memo, type ReactNode } from 'react';
import type { ListQuery, SortKey } from '../model/chatList.ts';
import type { Place, Tab } from '../model/place.ts';
import { icon } from './icon.tsx';
import { linkTo } from './linkTo.ts';

const SORTS: readonly { key: SortKey; label: string }[] = [
  { key: 'recent', label: 'Recent' },
  { key: 'name', label: 'Name' },
  { key: 'unread', label: 'Unread' },
];

export interface Controls {
  readonly tab: Tab;
  readonly query: ListQuery;
  readonly onTab: (tab: Tab) => void;
  readonly onQuery: (query: ListQuery) => void;
  readonly onDialog: (dialog: NonNullable<Place['dialog']>) => void;
}

export const ChatListControls = memo(function ChatListControls({
  tab,
  query,
  onTab,
  onQuery,
  onDialog,
}: Controls): ReactNode {
  const tabLink = (to: Tab, label: string): ReactNode => (
    <a {...linkTo({ tab: to }, () => onTab(to))} aria-current={to === tab ? 'page' : undefined}>
      {label}
    </a>
  );
  return (
    <>
      <header>
        <h1 tabIndex={-1}>Chats</h1>
        <button type="button" className="round" aria-label="New chat" onClick={() => onDialog('new-chat')}>
          {icon('plus')}
        </button>
        <button type="button" className="round" aria-label="Settings" onClick={() => onDialog('settings')}>
          {icon('settings')}
        </button>
      </header>
      <div className="controls">
        <input
          type="search"
          dir="auto"
          aria-label="Search chats"
          placeholder="Search"
          value={query.search}
          onChange={({ target }) => onQuery({ ...query, search: target.value })}
        />
        <nav aria-label="Tabs">
          {tabLink('all', 'All')}
          {tabLink('favourites', 'Favourites')}
        </nav>
        <select
          aria-label="Sort by"
          value={query.sort}
          onChange={({ target }) => onQuery({ ...query, sort: SORTS[target.selectedIndex]?.key ?? 'recent' })}
        >
          {SORTS.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
        <button
          type="button"
          className="round"
          aria-label="Reverse order"
          aria-pressed={query.reversed}
          onClick={() => onQuery({ ...query, reversed: !query.reversed })}
        >
          {icon('reverse')}
        </button>
      </div>
    </>
  );
});
