import type { Message } from '../../shared/model/message.ts';

export interface ChatDetailState {
  readonly title?: string;
  readonly missing: boolean;
  readonly messages: readonly Message[];
  readonly hasOlder: boolean;
  readonly loaded: boolean;
  readonly loading: boolean;
  readonly error?: string;
  readonly clock24: boolean;
}

export type ChatDetailInput =
  | { readonly type: 'seenChanged'; readonly seen: boolean }
  | { readonly type: 'retryPressed'; readonly messageId: number }
  | { readonly type: 'pageWanted' | 'backPressed' | 'infoPressed' | 'listPressed' };
