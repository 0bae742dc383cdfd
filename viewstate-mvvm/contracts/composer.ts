export interface ComposerState {
  /** Absent until the stored draft has loaded. */
  readonly draft?: string;
  readonly error?: string;
}

export type ComposerInput =
  | { readonly type: 'edited'; readonly text: string }
  | { readonly type: 'sendPressed' | 'tryAgainPressed' };
