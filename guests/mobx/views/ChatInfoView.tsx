import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Tab } from '../../../shared/model/place.ts';
import { InfoScreen } from '../../../shared/views/InfoScreen.tsx';
import { ActivityView } from './ActivityView.tsx';
import { useNavigation } from './useNavigation.ts';
import { useStore } from './useStore.ts';

interface Props {
  readonly tab: Tab;
  readonly chatId: string;
}

export const ChatInfoView = observer(function ChatInfoView({ tab, chatId }: Props): ReactNode {
  const store = useStore();
  const { back } = useNavigation();
  return (
    <InfoScreen chat={store.chats.get(chatId)} onBack={() => void back({ tab, chatId })}>
      <ActivityView chatId={chatId} />
    </InfoScreen>
  );
});
