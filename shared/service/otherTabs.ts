import { sendsByRollCall } from './sendsByRollCall.ts';

/** What changed, without the data: the listener reads it afresh, so crossed news cannot leave it stale. */
export interface News {
  readonly chatId?: string;
  readonly messageId?: number;
  readonly draftOf?: string;
  readonly settings?: true;
  readonly replaced?: true;
}

/** The other tabs that use the same storage. */
export interface OtherTabs extends Sends {
  tell(news: News): void;
  listen(listener: (news: News) => void): void;
}

export interface Sends {
  /** Lets the others know that this tab is sending, until `work` ends or the tab closes. */
  whileSending(work: Promise<unknown>): void;
  /** Resolves once every send now under way, in any tab, has ended or lost its tab. */
  sendsEnded(): Promise<void>;
}

export function connectTabs(storageName = 'triptych'): OtherTabs {
  const channel = new BroadcastChannel(storageName);
  const sending = `${storageName}:sending`;
  const locks: LockManager | undefined = globalThis.navigator?.locks;
  return {
    tell: (news) => channel.postMessage(news),
    listen: (listener) =>
      channel.addEventListener('message', ({ data }: MessageEvent<News>) => listener(data)),
    ...(locks ? sendsByLock(locks, sending) : sendsByRollCall(sending)),
  };
}

function sendsByLock(locks: LockManager, name: string): Sends {
  return {
    whileSending(work) {
      const ended = Promise.allSettled([work]);
      void locks.request(name, { mode: 'shared' }, () => ended);
    },
    sendsEnded: () => locks.request(name, () => {}),
  };
}
