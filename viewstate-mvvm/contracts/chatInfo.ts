import type { Chat } from '../../shared/model/chat.ts';

export interface ChatInfoState {
  readonly chat?: Pick<Chat, 'title' | 'kind' | 'members'>;
  readonly missing: boolean;
  readonly error?: string;
}

export interface ChatInfoInput {
  readonly type: 'backPressed' | 'tryAgainPressed';
}
