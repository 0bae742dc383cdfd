import { memo, type ReactNode } from 'react';
import { PREVIEW_LENGTH, type Chat } from '../model/chat.ts';
import { LIMITS } from '../model/limits.ts';
import { YOU } from '../model/message.ts';
import type { Tab } from '../model/place.ts';
import { shorten } from '../model/text.ts';
import { Avatar } from './Avatar.tsx';
import { TimeOrDay } from './Clock.tsx';
import { icon } from './icon.tsx';
import { linkTo } from './linkTo.ts';

interface Props {
  readonly chat: Chat;
  readonly tab: Tab;
  readonly selected: boolean;
  readonly onOpen: (chatId: string) => void;
  readonly onFavourite: (chatId: string, favourite: boolean) => void;
}

export const ChatCell = memo(function ChatCell({
  chat,
  tab,
  selected,
  onOpen,
  onFavourite,
}: Props): ReactNode {
  const { id, kind, preview, activeAt, unread, favourite } = chat;
  // What is stored may be over the limits, and one such row would make the whole list slow to draw.
  const title = shorten(chat.title, LIMITS.title);
  const sender = shorten(preview?.sender ?? '', PREVIEW_LENGTH);
  const text = shorten(preview?.text ?? 'No messages yet', PREVIEW_LENGTH);
  const namesSender = kind === 'group' || preview?.sender === YOU;
  return (
    <div className="chat-cell">
      <a {...linkTo({ tab, chatId: id }, () => onOpen(id))} aria-current={selected ? 'page' : undefined}>
        <Avatar name={title} />
        <bdi className="title">{title}</bdi>
        {preview && <TimeOrDay at={activeAt} />}
        {/* A browser's translation rewrites and reorders a run of text, so a new one replaces it whole. */}
        <span className="preview" key={`${namesSender} ${sender} ${text}`}>
          {preview && namesSender && (
            <>
              <bdi>{sender}</bdi>:{' '}
            </>
          )}
          <bdi>{text}</bdi>
        </span>
        {unread > 0 && (
          <span className="badge" key={unread}>
            {unread}
            <span className="unseen"> unread</span>
          </span>
        )}
      </a>
      <button
        type="button"
        className="round star"
        aria-label={`Favourite ${title}`}
        aria-pressed={favourite}
        onClick={() => onFavourite(id, !favourite)}
      >
        {icon('star')}
      </button>
    </div>
  );
});
