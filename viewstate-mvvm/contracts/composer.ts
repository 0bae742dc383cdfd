export interface ComposerState {
  /** Absent until the stored draft has loaded. */
  readonly draft?: string;
  /** What is typed before then. To save it would overwrite the stored draft. */
  readonly early?: string;
  readonly error?: string;
}

export type ComposerInput =
  | { readonly type: 'edited' | 'editedEarly'; readonly text: string }
  | { readonly type: 'sendPressed'; readonly isEarly?: boolean }
  | { readonly type: 'tryAgainPressed' };
