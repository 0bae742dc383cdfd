export type NotFoundState = Record<never, never>;

export interface NotFoundInput {
  readonly type: 'listPressed';
}
