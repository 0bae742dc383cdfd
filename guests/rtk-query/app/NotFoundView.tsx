import type { ReactNode } from 'react';
import type { Tab } from '../../../shared/model/place.ts';
import { NotFound } from '../../../shared/views/NotFound.tsx';
import { useNavigation } from './useNavigation.ts';

export function NotFoundView({
  what,
  tab,
}: {
  readonly what: 'Chat' | 'Page';
  readonly tab: Tab;
}): ReactNode {
  const { back } = useNavigation();
  return <NotFound what={what} onList={() => void back({ tab })} />;
}
