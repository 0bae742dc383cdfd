export interface NewChatState {
  readonly title: string;
  readonly pending?: boolean;
  readonly error?: string;
}

export type NewChatInput =
  | { readonly type: 'edited'; readonly title: string }
  | { readonly type: 'createPressed' | 'cancelPressed' };
