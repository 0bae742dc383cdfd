import type { ReactNode } from 'react';
import type { Tab } from '../../../shared/model/place.ts';
import { InfoScreen } from '../../../shared/views/InfoScreen.tsx';
import { useChat } from '../queries/hooks.ts';
import { ActivityView } from './ActivityView.tsx';
import { useNavigation } from './useNavigation.ts';

export function ChatInfoView({ tab, chatId }: { readonly tab: Tab; readonly chatId: string }): ReactNode {
  const chat = useChat(chatId, (found) => found);
  const { back } = useNavigation();
  return (
    <InfoScreen chat={chat} onBack={() => void back({ tab, chatId })}>
      <ActivityView chatId={chatId} />
    </InfoScreen>
  );
}
