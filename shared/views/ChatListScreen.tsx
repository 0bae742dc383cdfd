import { useEffect, type ReactNode } from 'react';
import { Alert } from './Alert.tsx';
import { ChatList, type Rows } from './ChatList.tsx';
import { ChatListControls, type Controls } from './ChatListControls.tsx';
import { Clock } from './Clock.tsx';

interface Props<Row> extends Rows<Row>, Controls {
  readonly unread: number;
  readonly clock24: boolean;
  readonly hideGroups?: boolean;
  readonly loaded: boolean;
  readonly error: string | undefined;
  readonly fault: string | undefined;
  readonly onTryAgain: () => void;
  readonly onDismissFault: () => void;
}

export function ChatListScreen<Row extends string | { readonly id: string }>(props: Props<Row>): ReactNode {
  const { rows, renderRow, tab, query, unread, clock24, loaded, error, fault } = props;

  useEffect(() => {
    document.title = `${unread > 0 ? `(${unread}) ` : ''}${document.title.replace(/^\(\d+\) /, '')}`;
  }, [unread]);

  return (
    <section className="screen list-screen">
      <ChatListControls
        tab={tab}
        query={query}
        onTab={props.onTab}
        onQuery={props.onQuery}
        onDialog={props.onDialog}
      />
      {(error ?? fault) && (
        <div className="toasts">
          {error && <Alert onTryAgain={props.onTryAgain}>{`Could not load the chats. ${error}`}</Alert>}
          {fault && <Alert onDismiss={props.onDismissFault}>{fault}</Alert>}
        </div>
      )}
      {rows.length === 0 && !error && (
        <p className="note" role="status">
          {loaded ? whyEmpty(props) : 'Loading…'}
        </p>
      )}
      <Clock clock24={clock24}>
        <ChatList
          rows={rows}
          renderRow={renderRow}
          listKey={[tab, query.sort, query.reversed, query.search].join()}
        />
      </Clock>
    </section>
  );
}

function whyEmpty({ tab, query, hideGroups }: Pick<Props<never>, 'tab' | 'query' | 'hideGroups'>): string {
  const what = tab === 'all' ? 'chats' : 'favourites';
  if (query.search.trim()) return hideGroups ? 'No chats found. Group chats are hidden.' : 'No chats found';
  return hideGroups ? `No ${what} to show. Group chats are hidden.` : `No ${what} yet`;
}
