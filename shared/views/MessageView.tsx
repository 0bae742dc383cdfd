import { memo, type ReactNode } from 'react';
import { YOU, type Message } from '../model/message.ts';
import { Time } from './Clock.tsx';
import { handOnFocus } from './handOnFocus.ts';
import { hueOf } from './hue.ts';

interface Props {
  readonly message: Message;
  readonly onRetry: (messageId: number) => void;
}

export const MessageView = memo(function MessageView({ message, onRetry }: Props): ReactNode {
  const { id, sender, content, sentAt, status } = message;
  return (
    <article className={sender === YOU ? 'message own' : 'message'}>
      <div className="byline">
        <bdi className="sender" style={hueOf(sender)}>
          {sender}
        </bdi>
        <Time at={sentAt} />
        {status === 'sending' && <span>Sending…</span>}
        {status === 'failed' && (
          <>
            <span className="failed">Not sent</span>
            <button
              type="button"
              onClick={({ currentTarget }) => {
                handOnFocus(currentTarget);
                onRetry(id);
              }}
            >
              Retry
            </button>
          </>
        )}
      </div>
      <p dir="auto">{content}</p>
    </article>
  );
});
