import type { ReactNode } from 'react';
import { placeAt } from '../model/place.ts';
import { linkTo } from './linkTo.ts';
import { Screen } from './Screen.tsx';

export function NotFound({
  what,
  onList,
}: {
  readonly what: 'Chat' | 'Page';
  readonly onList: () => void;
}): ReactNode {
  const { tab } = placeAt(location.hash.slice(1));
  return (
    <Screen kind="not-found" title={`${what} not found`}>
      <p className="note">
        There is nothing at this address. <a {...linkTo({ tab }, onList)}>Go to the chat list</a>
      </p>
    </Screen>
  );
}
