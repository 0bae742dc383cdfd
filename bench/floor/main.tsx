// The floor: the shared views and the same service calls, with no state layer. It is told beforehand
// which messages will come, so on each one it only hands the views their next props.

import { memo, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { startApp } from '../../shared/lab/startApp.tsx';
import { defaultQuery } from '../../shared/model/chatList.ts';
import type { Message } from '../../shared/model/message.ts';
import { placeAt } from '../../shared/model/place.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import { ChatCell } from '../../shared/views/ChatCell.tsx';
import { ChatListScreen } from '../../shared/views/ChatListScreen.tsx';
import { Composer } from '../../shared/views/Composer.tsx';
import { ConversationScreen } from '../../shared/views/ConversationScreen.tsx';
import { Layout } from '../../shared/views/Layout.tsx';
import { MessageView } from '../../shared/views/MessageView.tsx';
import { Script, type Frame } from './Script.ts';

declare global {
  interface Window {
    floor?: Script;
  }
}

interface Props {
  readonly service: ChatService;
}

const chatId = placeAt(location.hash.slice(1)).chatId ?? '';
const ignore = (): void => {};

// As the quickest app does: `setState` would render in a task of its own, which costs more than a microtask.
let current: Frame | undefined;
let notify = ignore;
const subscribe = (listener: () => void): (() => void) => ((notify = listener), ignore);

function setFrame(frame: Frame): void {
  current = frame;
  notify();
}

function Floor({ service }: Props): ReactNode {
  const frame = useSyncExternalStore(subscribe, () => current);
  const [title, setTitle] = useState<string>();
  useEffect(() => {
    void Promise.all([service.loadChats(), service.loadMessages(chatId)]).then(([chats, { messages }]) => {
      const script = (window.floor = new Script(chatId, { chats, unread: 0, messages }));
      service.subscribe((event) => event.type === 'chatChanged' && setFrame(script.next()));
      setFrame({ chats, unread: 0, messages });
      setTitle(chats.find(({ id }) => id === chatId)?.title);
    });
  }, [service]);

  if (!frame) return null;
  return (
    <Layout>
      <ChatListScreen
        rows={frame.chats}
        renderRow={(chat) => (
          <ChatCell
            chat={chat}
            tab="all"
            selected={chat.id === chatId}
            onOpen={ignore}
            onFavourite={ignore}
          />
        )}
        tab="all"
        query={defaultQuery}
        unread={frame.unread}
        clock24={false}
        loaded
        error={undefined}
        fault={undefined}
        onTab={ignore}
        onQuery={ignore}
        onDialog={ignore}
        onTryAgain={ignore}
        onDismissFault={ignore}
      />
      <FloorConversation service={service} title={title} messages={frame.messages} />
    </Layout>
  );
}

const FloorConversation = memo(function FloorConversation({
  service,
  title,
  messages,
}: Props & { readonly title: string | undefined; readonly messages: readonly Message[] }): ReactNode {
  return (
    <ConversationScreen
      title={title}
      rows={messages}
      renderRow={(message) => <MessageView message={message} onRetry={ignore} />}
      hasOlder={false}
      loading={false}
      error={undefined}
      clock24={false}
      showing
      onSeen={(seen) => void service.setReading(chatId, seen)}
      onLoadPage={ignore}
      onBack={ignore}
      onInfo={ignore}
    >
      <FloorComposer service={service} />
    </ConversationScreen>
  );
});

const FloorComposer = memo(function FloorComposer({ service }: Props): ReactNode {
  const [draft, setDraft] = useState('');
  function edit(text: string): void {
    setDraft(text);
    void service.saveDraft(chatId, text);
  }
  return <Composer draft={draft} error={undefined} onChange={edit} onSend={ignore} onTryAgain={ignore} />;
});

startApp((service) => <Floor service={service} />);
