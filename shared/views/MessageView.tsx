import { memo, useEffect, useRef, type ReactNode } from 'react';
import { dateOf, YOU, type Message } from '../model/message.ts';
import { announce } from './announce.ts';
import { Time } from './Clock.tsx';
import { handOnFocus } from './handOnFocus.ts';
import { hueOf } from './hue.ts';

interface Props {
  readonly message: Message;
  readonly onRetry: (messageId: number) => void;
}

export const MessageView = memo(function MessageView({ message, onRetry }: Props): ReactNode {
  const { id, sender, content, status } = message;
  const shown = useRef(status);
  useEffect(() => {
    if (status === 'failed' && shown.current !== 'failed') announce(`Not sent: ${content}`);
    shown.current = status;
  }, [status, content]);

  return (
    <article className={sender === YOU ? 'message own' : 'message'}>
      <div className="byline">
        <bdi className="sender" style={hueOf(sender)}>
          {sender}
        </bdi>
        <Time at={dateOf(message)} />
        {status === 'sending' && <span>Sending…</span>}
        {status === 'failed' && (
          <>
            <span className="failed">Not sent</span>
            <button type="button" ref={handOnFocus} onClick={() => onRetry(id)}>
              Retry
            </button>
          </>
        )}
      </div>
      <p dir="auto">{content}</p>
    </article>
  );
});
