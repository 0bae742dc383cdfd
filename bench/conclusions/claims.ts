// The article's 18 claims, in our words. Each verdict is written about the published run, and
// `testing/controls.ts` has a planted change under which its condition fails.

import type { Results } from '../results/Results.ts';
import type { Claim } from './Claim.ts';
import { modelViewClaims } from './modelView.ts';
import { mvvmClaims } from './mvvm.ts';
import { reduxClaims } from './redux.ts';

export const ABOUT_THE_CLAIMS = `QuickBird Studios’ article “SwiftUI Architectures: Model-View, Redux & MVVM” makes 18 claims, which we test on our first three apps. A verdict is about React, and says nothing of SwiftUI. “By construction” means that the design settles it, and “Undecided” that our evidence does not.`;

export interface Judged extends Omit<Claim, 'evidence'> {
  readonly number: number;
  readonly about: string;
  readonly evidence: string;
  readonly holds: boolean;
}

export function judge(results: Results): Judged[] {
  return Object.entries({ 'Model-View': modelViewClaims, Redux: reduxClaims, MVVM: mvvmClaims })
    .flatMap(([about, claims]) => claims.map((claim) => ({ ...claim, about })))
    .map((claim, index) => {
      const { text, holds } = claim.evidence(results);
      return { ...claim, number: index + 1, evidence: text, holds };
    });
}
