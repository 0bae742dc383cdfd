import { when } from 'mobx';
import { observer } from 'mobx-react-lite';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { Place } from '../../../shared/model/place.ts';
import { Composer } from '../../../shared/views/Composer.tsx';
import { ComposerViewModel } from '../view-models/ComposerViewModel.ts';
import { useNavigation } from './useNavigation.ts';
import { useStore } from './useStore.ts';
import { useViewModel } from './useViewModel.ts';

interface Props {
  readonly chatId: string;
  readonly place: Place;
}

export const ComposerView = observer(function ComposerView({ chatId, place }: Props): ReactNode {
  const store = useStore();
  const viewModel = useViewModel(() => new ComposerViewModel(store, chatId));

  // Text from a share link waits until there is a draft to add it to, and then leaves the URL.
  const { replace } = useNavigation();
  const share = useEffectEvent((text: string) => {
    viewModel.append(text);
    replace({ ...place, text: undefined });
  });
  const shared = place.text;
  useEffect(() => {
    if (shared === undefined) return undefined;
    return when(
      () => viewModel.draft !== undefined && !viewModel.early,
      () => share(shared),
    );
  }, [viewModel, shared]);

  return (
    <Composer
      draft={viewModel.draft}
      early={viewModel.early}
      error={viewModel.error}
      onChange={viewModel.edit}
      onEarlyChange={viewModel.editEarly}
      onEarlyClose={viewModel.keepEarly}
      onSend={viewModel.send}
      onTryAgain={viewModel.load}
    />
  );
});
