import type { Results } from '../results/Results.ts';

/** Words about the published run, with its figures filled in. */
export interface Conclusion {
  readonly text: string;
  /** Whether the run shows all that the words say. A test checks it for the published run. */
  readonly holds: boolean;
}

export interface Claim {
  readonly claim: string;
  readonly verdict: 'Yes' | 'No' | 'Partly' | 'Undecided';
  /** The report section that has the figures. */
  readonly section: string;
  /** It follows from the architecture's definition, so no experiment can turn it. */
  readonly isByConstruction?: true;
  evidence(results: Results): Conclusion;
}
