import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Alert } from './Alert.tsx';
import { Clock } from './Clock.tsx';
import { icon } from './icon.tsx';
import { useNewMessages } from './log/useNewMessages.ts';
import { MessageLog, type Log, type LogRow } from './MessageLog.tsx';
import { Screen } from './Screen.tsx';

interface Props<Row> extends Log<Row> {
  readonly title: string | undefined;
  readonly clock24: boolean;
  /** The messages have loaded, and no other screen covers them. */
  readonly showing: boolean;
  /** Says when someone can see the messages, and when that ends. */
  readonly onSeen: (seen: boolean) => void;
  readonly onBack: () => void;
  readonly onInfo: () => void;
  /** The composer, which is the app's own component so that typing renders nothing here. */
  readonly children: ReactNode;
}

export function ConversationScreen<Row extends LogRow>(props: Props<Row>): ReactNode {
  const { title, clock24, showing, onSeen, onBack, onInfo, children, ...log } = props;

  useNewMessages(log.rows, showing || log.error !== undefined);
  const report = useEffectEvent(onSeen);
  useEffect(() => {
    if (!showing) return undefined;
    const check = (): void => report(document.visibilityState === 'visible');
    check();
    document.addEventListener('visibilitychange', check);
    return () => {
      document.removeEventListener('visibilitychange', check);
      report(false);
    };
  }, [showing]);

  const info = (
    <button type="button" className="round" aria-label="Chat info" onClick={() => onInfo()}>
      {icon('info')}
    </button>
  );
  return (
    <Screen kind="conversation" title={title} onBack={onBack} action={info}>
      <div className="messages">
        {log.error && <Alert onTryAgain={log.onLoadPage}>{`Could not load messages. ${log.error}`}</Alert>}
        {log.rows.length > 0 ? (
          <Clock clock24={clock24}>
            <MessageLog {...log} />
          </Clock>
        ) : (
          <div className="log-frame" role="log" aria-label="Messages" aria-busy={log.loading}>
            {!log.error && <p className="note">{log.loading ? 'Loading…' : 'No messages yet'}</p>}
          </div>
        )}
      </div>
      {children}
    </Screen>
  );
}
