// The article's 18 claims, in our words. Each verdict is written about the published run, and
// `testing/controls.ts` has a planted change under which its condition fails.

import type { Results } from '../results/Results.ts';
import type { Claim } from './Claim.ts';
import { MARGIN } from './figures.ts';
import { modelViewClaims } from './modelView.ts';
import { mvvmClaims } from './mvvm.ts';
import { reduxClaims } from './redux.ts';

export const ABOUT_THE_CLAIMS = `QuickBird Studios’ article “SwiftUI Architectures: Model-View, Redux & MVVM” makes 18 claims. We test them on Model-View, Redux and MVVM alone. Yes means that the claim held in our React apps, and says nothing of SwiftUI. We count its “updates” as renders. “By construction” means by design, and not measured. The nine changes are new requirements, such as forwarding a message, that we solved in each app. A figure counts as more than another when it is at least ${MARGIN * 100}% larger.`;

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
      const { text, holds, verdict = claim.verdict } = claim.evidence(results);
      return { ...claim, number: index + 1, verdict, evidence: text, holds };
    });
}
