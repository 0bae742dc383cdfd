// The 18 claims of QuickBird Studios' "SwiftUI Architectures: Model-View, Redux & MVVM", in our words, each
// put to React. A measured verdict is computed, and `testing/controls.ts` has a planted change that turns it.

import { sum } from 'simple-statistics';
import type { ChangeCost, CodeFigures } from '../results.ts';
import type { Figures } from './Figures.ts';
import {
  attempt,
  both,
  compare,
  each,
  MV,
  MVVM,
  NAMES,
  need,
  REDUX,
  round,
  withEvidence,
  type Metric,
  type Test,
} from './verdict.ts';

export type Basis = 'measured' | 'by construction' | 'judgement';

export interface Judged extends Test {
  readonly number: number;
  readonly about: string;
  readonly claim: string;
  readonly basis: Basis;
  /** The report section that has the figures. */
  readonly section: string;
}

const UNMEASURED: Test = { verdict: 'not measured', evidence: 'This run left out what it needs.', rule: '' };

export function judgeClaims(figures: Figures): Judged[] {
  const code = (app: string): CodeFigures => need(figures.code(app));
  const navigation: Metric = (app) => need(code(app).navigation).lines;
  const overChanges =
    (read: (cost: ChangeCost) => number, change?: string): Metric =>
    (app) =>
      sum(need(figures.costs(app, change)).map(read));
  const kB = (bytes: number | undefined): number => Math.round(need(bytes) / 1000);

  const stray = overChanges(({ strayScreens }) => strayScreens.length);
  const overhead = (app: string, direction: 'lower' | 'higher'): Test =>
    withEvidence(
      both(
        compare(
          app,
          direction,
          'Lines for state and screens',
          (one) => code(one).wiring.lines - navigation(one),
        ),
        compare(
          app,
          direction,
          'With navigation and any kit',
          (one) => code(one).wiring.lines + code(one).kit.lines,
        ),
      ),
      () => each('Navigation alone', navigation),
    );
  const updates = (app: string, direction: 'lower' | 'higher'): Test =>
    withEvidence(
      compare(
        app,
        direction,
        'Renders for each event, mounts included (geometric mean over the scenarios)',
        (one) => need(figures.typicalRenders(one)),
      ),
      () => each('Re-renders alone', (one) => need(figures.typicalRenders(one, 'rerenders'))),
    );
  const reuse = (app: string, direction: 'lower' | 'higher'): Test =>
    both(
      compare(
        app,
        direction,
        'Lines touched in the list’s view, to use it again for `forward`',
        overChanges(({ inListView }) => inListView, 'forward'),
        5,
      ),
      compare(app, direction, 'In the whole app', (one) => need(figures.linesTouched(one, 'forward')), 5),
    );
  // An app with smaller modules touches more of them, so files alone would be unfair to it.
  const spread = (app: string, direction: 'lower' | 'higher'): Test =>
    both(
      compare(
        app,
        direction,
        'Existing files that the seven changes touch',
        overChanges(({ existingFiles }) => existingFiles),
      ),
      compare(app, direction, 'Screens that they touch without mentioning', stray),
    );
  const testing = (kind: 'screen' | 'app', sides: string): Test => ({
    verdict: 'judgement',
    evidence: `${each(`The same ${kind === 'app' ? 'whole-app' : kind} test, in lines of set-up`, (app) => {
      const { setUpLines, needsDom } = need(code(app).tests[kind]);
      const ms = figures.results.testTimes.find((one) => one.entry === app && one.kind === kind)?.ms;
      return `${setUpLines} (${needsDom ? 'a DOM' : 'no DOM'}${ms ? `, ${round(ms / 1000)} s` : ''})`;
    })} ${sides}`,
    rule: 'No experiment says what is hard.',
  });
  const lag =
    (...facts: Parameters<Figures['disagreement']>[1][]): Metric =>
    (app) =>
      need(figures.disagreement(app, ...facts)).wrongMs;
  const atRest: Metric = (app) =>
    need(figures.disagreement(app, 'title', 'clock', 'last message')).wrongAtRest;
  const agreement = (): string =>
    [
      each(
        'Milliseconds in which the title or the clock differed between two screens',
        lag('title', 'clock'),
      ),
      each('Times wrong at rest', atRest),
    ].join(' ');

  const claims: [about: string, claim: string, basis: Basis, section: string, test: () => Test][] = [
    [MV, 'Little code overhead', 'measured', 'code', () => overhead(MV, 'lower')],
    [
      MV,
      'Few updates',
      'measured',
      'renders',
      () =>
        withEvidence(updates(MV, 'lower'), () =>
          each('Re-renders for a keystroke under `draft-preview`', (app) =>
            need(figures.under('draft-preview').perEvent(app, 'change')),
          ),
        ),
    ],
    [
      MV,
      'Views grow massive',
      'measured',
      'changes',
      () =>
        withEvidence(
          compare(MV, 'higher', 'The largest view with its hooks, in lines, after any one change', (app) =>
            Math.max(...need(figures.costs(app)).map(({ largestView }) => largestView.lines)),
          ),
          () => each('Before', (app) => need(code(app).largestView).lines),
          () =>
            'So it holds as larger, and not as massive: none grew by much. The others’ logic is in slices and view models, which are not counted.',
        ),
    ],
    [MV, 'Views are hard to reuse', 'measured', 'changes', () => reuse(MV, 'higher')],
    [
      MV,
      'Views are hard to test',
      'judgement',
      'code',
      () =>
        testing(
          'screen',
          'For: its logic cannot run without a DOM. Against: the test is short, and covers the view too.',
        ),
    ],
    [
      REDUX,
      'State is consistent everywhere',
      'measured',
      'consistency',
      () => ({
        verdict: atRest(REDUX) + lag('title', 'clock')(REDUX) > 0 ? 'does not hold' : 'holds',
        evidence: `${agreement()} ${each('The last message comes in two events, and no store joins them; in ms', lag('last message'))}`,
        rule: 'Holds if nothing is wrong at rest, and a fact that one event carries is never painted in two ways.',
      }),
    ],
    [
      REDUX,
      'The whole app is easy to test',
      'judgement',
      'code',
      () =>
        testing(
          'app',
          'For: one store holds every screen’s data. Against: navigation is outside it, so this test needs a DOM.',
        ),
    ],
    [
      REDUX,
      'Many updates',
      'measured',
      'renders',
      () =>
        withEvidence(
          updates(REDUX, 'higher'),
          () =>
            `That is with selectors. Subscribed to the whole store, as in the article and against React-Redux’s advice, it is ${round(need(figures.typicalRenders(`${REDUX}:whole-store`)))}.`,
        ),
    ],
    [
      REDUX,
      'One screen is hard to test',
      'judgement',
      'code',
      () =>
        testing(
          'screen',
          'For: the test makes the whole store. Against: that is one line, and needs no DOM.',
        ),
    ],
    [
      REDUX,
      'High memory use',
      'measured',
      'memory',
      () =>
        withEvidence(
          compare(
            REDUX,
            'higher',
            'Data on the heap after visiting chats, net, in kB, at the first size',
            (app) => kB(figures.netHeap(app, 'visited', figures.firstSize, 'data')?.value),
          ),
          () =>
            each('Compiled code', (app) =>
              kB(figures.netHeap(app, 'visited', figures.firstSize, 'code')?.value),
            ),
          () =>
            each('The whole net heap with ten times the data', (app) =>
              kB(figures.netHeap(app, 'visited', 'large')?.value),
            ),
          () =>
            each('Data under `keep-conversations`', (app) =>
              kB(
                figures.under('keep-conversations').netHeap(app, 'visited', figures.firstSize, 'data')?.value,
              ),
            ),
        ),
    ],
    [REDUX, 'Low modularity', 'measured', 'changes', () => spread(REDUX, 'higher')],
    [MVVM, 'High modularity', 'measured', 'changes', () => spread(MVVM, 'lower')],
    [
      MVVM,
      'No dependencies between screens',
      'measured',
      'changes',
      () => {
        return {
          verdict: stray(MVVM) === 0 ? 'holds' : 'does not hold',
          evidence: `${each('Screens touched by a change that does not mention them', stray)} All of that comes from one change, dropping favourites. It is the work of coordinators, which do know of other screens, and count as none.`,
          rule: 'Holds at none.',
        };
      },
    ],
    [
      MVVM,
      'Easy to maintain',
      'measured',
      'changes',
      () =>
        withEvidence(
          both(
            compare(MVVM, 'lower', 'Lines touched by the seven changes', (app) =>
              need(figures.linesTouched(app)),
            ),
            compare(
              MVVM,
              'lower',
              'Existing lines changed',
              overChanges(({ rewritten }) => rewritten),
            ),
          ),
          () =>
            each(
              'Names and strings added or removed',
              overChanges(({ tokens }) => tokens),
            ),
        ),
    ],
    [MVVM, 'Views are easy to reuse', 'measured', 'changes', () => reuse(MVVM, 'lower')],
    [
      MVVM,
      'State can be hidden',
      'by construction',
      'code',
      () => ({
        verdict: 'holds',
        evidence:
          'A view is given only `ViewModel<State, Input>` (`viewstate-mvvm/kit/ViewModel.ts`), so it cannot reach a field such as `private timeline` in `ChatDetailViewModel`.',
        rule: 'The rule “Views import no service and no concrete view model” enforces it.',
      }),
    ],
    [
      MVVM,
      'No single source of truth',
      'measured',
      'consistency',
      () => ({
        verdict: atRest(MVVM) + lag('title', 'clock')(MVVM) > 0 ? 'holds' : 'does not hold',
        evidence: `${agreement()} ${each('Of that, the clock', lag('clock'))} No title changes in these apps, so the rest is a heading that says “Loading…” while the list has its title: a lag, and not a wrong value.`,
        rule: 'Holds, as a cost that a user can see, if a fact that one event carries is ever painted in two ways. A title that is still loading on one screen counts.',
      }),
    ],
    [MVVM, 'Much code overhead', 'measured', 'code', () => overhead(MVVM, 'higher')],
  ];

  // The claims are about the apps as they are, and not about a run with a change applied.
  return claims.map(([about, claim, basis, section, run], index) => ({
    number: index + 1,
    about: NAMES[about] ?? about,
    claim,
    basis,
    section,
    ...((!figures.results.change && attempt(run)) || UNMEASURED),
  }));
}
