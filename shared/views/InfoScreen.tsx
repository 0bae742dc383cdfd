import type { ReactNode } from 'react';
import type { Chat } from '../model/chat.ts';
import { Avatar } from './Avatar.tsx';
import { hueOf } from './hue.ts';
import { Screen } from './Screen.tsx';

interface Props {
  /** Undefined while it loads. */
  readonly chat: Pick<Chat, 'title' | 'kind' | 'members'> | undefined;
  readonly onBack: () => void;
  /** The activity chart, which loads by itself. */
  readonly children: ReactNode;
}

export function InfoScreen({ chat, onBack, children }: Props): ReactNode {
  return (
    <Screen kind="info" title="Chat info" onBack={onBack}>
      <div className="details" role="region" aria-label="Details" tabIndex={0}>
        <div className="identity">
          <Avatar name={chat?.title ?? ''} />
          <h2 dir="auto">{chat?.title ?? 'Loading…'}</h2>
          <p>{chat && (chat.kind === 'group' ? 'Group chat' : 'Direct chat')}</p>
        </div>
        <h3>Activity</h3>
        {children}
        <h3>Members</h3>
        <ul className="members" aria-label="Members">
          {chat?.members.map((name) => (
            <li key={name} dir="auto" style={hueOf(name)}>
              {name}
            </li>
          ))}
        </ul>
      </div>
    </Screen>
  );
}
