import type { Activity } from '../../shared/model/activity.ts';

export interface ActivityState {
  readonly activity?: Activity;
  readonly error?: string;
}

export interface ActivityInput {
  readonly type: 'tryAgainPressed';
}
