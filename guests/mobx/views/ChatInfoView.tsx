import type { ReactNode } from 'react';
import type { Chat } from '../../../shared/model/chat.ts';
import type { Tab } from '../../../shared/model/place.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';
import { InfoScreen } from '../../../shared/views/InfoScreen.tsx';
import { ActivityView } from './ActivityView.tsx';
import { useNavigation } from './useNavigation.ts';

interface Props {
  readonly service: ChatService;
  readonly tab: Tab;
  readonly chatId: string;
  readonly chat: Chat | undefined;
}

export function ChatInfoView({ service, tab, chatId, chat }: Props): ReactNode {
  const { back } = useNavigation();
  return (
    <InfoScreen chat={chat} onBack={() => void back({ tab, chatId })}>
      <ActivityView service={service} chatId={chatId} />
    </InfoScreen>
  );
}
