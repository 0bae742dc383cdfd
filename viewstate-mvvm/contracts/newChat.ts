export interface NewChatState {
  readonly title: string;
  readonly error?: string;
}

export type NewChatInput =
  | { readonly type: 'edited'; readonly title: string }
  | { readonly type: 'createPressed' | 'cancelPressed' };
