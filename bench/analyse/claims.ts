// The 18 claims of QuickBird Studios' "SwiftUI Architectures: Model-View, Redux & MVVM", in our words,
// each tested for React. No verdict is written here: each is computed, by the rule beside it.

import { mean, sum } from 'simple-statistics';
import type { CodeFigures } from '../results.ts';
import type { Figures } from './Figures.ts';
import {
  attempt,
  CLEAR,
  compare,
  each,
  holdsIf,
  MV,
  MVVM,
  NAMES,
  need,
  REDUX,
  round,
  type Metric,
  type Test,
} from './verdict.ts';

interface Finding extends Test {
  readonly number: number;
  readonly about: string;
  readonly claim: string;
  /** The report section that has the figures. */
  readonly section: string;
}

const MASSIVE = { lines: 150, branches: 25 };

export function judgeClaims(figures: Figures): Finding[] {
  const code = (app: string): CodeFigures => need(figures.code(app));
  const rerenders: Metric = (app) => need(figures.typicalRerenders(app));
  const lines: Metric = (app) => code(app).wiring.lines;
  const modules: Metric = (app) => mean(code(app).screens.map((screen) => screen.modules));
  const tied: Metric = (app) => code(app).views.filter(({ dependsOn }) => dependsOn.length > 0).length;
  const tiedViews = (): string =>
    each(
      'Views tied to the service, a store, a view model class or the router',
      (app) => `${tied(app)} of ${code(app).views.length}`,
    );
  const disagreements: Metric = (app) => need(figures.renders(app, 'burst')).disagreements;
  const agreement = (): string =>
    each(
      'Commits in a burst where the list and the conversation disagree',
      (app) => `${disagreements(app)} of ${need(figures.renders(app, 'burst')).commits}`,
    );
  const test = (app: string, kind: 'screen' | 'app') => need(code(app).tests[kind]);
  const tests = (kind: 'screen' | 'app'): string =>
    each(
      `Lines of set-up for the ${kind} test`,
      (app) => `${test(app, kind).setUpLines} (${test(app, kind).needsDom ? 'DOM' : 'no DOM'})`,
    );
  const hardToTest = (app: string): Test => ({
    verdict:
      test(app, 'screen').setUpLines > 15
        ? 'holds'
        : test(app, 'screen').needsDom
          ? 'depends'
          : 'does not hold',
    evidence: tests('screen'),
    rule: 'Holds above 15 lines of set-up. Below that it depends on whether you mind a simulated DOM, if one is needed.',
  });
  const RERENDERS = 'Re-renders for each event (geometric mean over the scenarios)';
  const MODULES = "Modules of the app that one screen needs (mean, types included, MVVM's kit apart)";

  const claims: [about: string, claim: string, section: string, test: () => Test][] = [
    [MV, 'Little code overhead', 'code', () => compare(MV, 'lower', 'Lines of wiring', lines)],
    [MV, 'Few updates', 'renders', () => compare(MV, 'lower', RERENDERS, rerenders)],
    [
      MV,
      'Views grow massive',
      'code',
      () => ({
        verdict: holdsIf(
          code(MV).largestView.lines > MASSIVE.lines || code(MV).largestView.branches > MASSIVE.branches,
        ),
        evidence: each(
          'Largest view, in lines (and branches)',
          (app) => `${code(app).largestView.lines} (${code(app).largestView.branches})`,
        ),
        rule: `Holds, for an app of this size, above ${MASSIVE.lines} lines or ${MASSIVE.branches} branches.`,
      }),
    ],
    [
      MV,
      'Views are hard to reuse',
      'code',
      () => ({
        verdict: holdsIf(tied(MV) * 2 > code(MV).views.length),
        evidence: tiedViews(),
        rule: 'Holds if most views are tied.',
      }),
    ],
    [MV, 'Views are hard to test', 'code', () => hardToTest(MV)],
    [
      REDUX,
      'State is consistent everywhere',
      'consistency',
      () => ({
        verdict: holdsIf(disagreements(REDUX) === 0),
        evidence: agreement(),
        rule: 'Holds if no commit disagrees.',
      }),
    ],
    [
      REDUX,
      'The whole app is easy to test',
      'code',
      () => ({
        verdict: holdsIf(!test(REDUX, 'app').needsDom && test(REDUX, 'app').setUpLines <= 15),
        evidence: tests('app'),
        rule: 'Holds with no DOM and at most 15 lines of set-up.',
      }),
    ],
    [
      REDUX,
      'Many updates',
      'variants',
      () => {
        const selecting = compare(REDUX, 'higher', RERENDERS, rerenders);
        const whole = rerenders(`${REDUX}:whole-store`);
        const onlyWhole =
          selecting.verdict !== 'holds' && whole >= CLEAR * Math.max(rerenders(MV), rerenders(MVVM));
        return {
          verdict: onlyWhole ? 'depends' : selecting.verdict,
          evidence: `${selecting.evidence} Subscribed to the whole store: ${round(whole)}.${onlyWhole ? ' It depends on the subscription.' : ''}`,
          rule: `${selecting.rule} Depends if that is so only for the whole store.`,
        };
      },
    ],
    [REDUX, 'One screen is hard to test', 'code', () => hardToTest(REDUX)],
    [
      REDUX,
      'High memory use',
      'memory',
      () => {
        const kept = compare(
          REDUX,
          'higher',
          'kB kept after visiting chats',
          (app) => need(figures.keptByVisits(app)) / 1000,
        );
        const total = each('Net heap then, in kB', (app) =>
          Math.round(need(figures.netHeap(app, 'visited')).value / 1000),
        );
        return {
          ...kept,
          evidence: `${kept.evidence} ${total} ${each('What it buys, in ms to reopen a chat on a slow network', (app) => need(figures.reopenMs(app)))}`,
        };
      },
    ],
    [REDUX, 'Low modularity', 'code', () => compare(REDUX, 'higher', MODULES, modules)],
    [MVVM, 'High modularity', 'code', () => compare(MVVM, 'lower', MODULES, modules)],
    [
      MVVM,
      'No dependencies between screens',
      'code',
      () => {
        const edges: Metric = (app) => code(app).screens.flatMap(({ imports }) => imports).length;
        return {
          verdict: holdsIf(edges(MVVM) === 0),
          evidence: each('Imports from one screen to another', edges),
          rule: 'Holds at none.',
        };
      },
    ],
    [
      MVVM,
      'Easy to maintain',
      'code',
      () => ({
        verdict: 'judgement',
        evidence: each('Files (and lines) that a feature spans, on average', (app) => {
          const { features } = code(app);
          return `${round(mean(features.map(({ files }) => files)))} (${Math.round(sum(features.map((one) => one.lines)) / features.length)})`;
        }),
        rule: 'No experiment decides whether more files, each with one job, are easier.',
      }),
    ],
    [
      MVVM,
      'Views are easy to reuse',
      'code',
      () => ({
        verdict: holdsIf(tied(MVVM) === 0 && code(MVVM).hasReuseTest),
        evidence: `${tiedViews()} ${code(MVVM).hasReuseTest ? 'A' : 'No'} test drives an unchanged view with another view model.`,
        rule: 'Holds if no view is tied, and the test exists.',
      }),
    ],
    [
      MVVM,
      'State can be hidden',
      'code',
      () => {
        const { hidden, shown } = code(MVVM).viewModelFields;
        return {
          verdict: holdsIf(hidden > 0),
          evidence: `View models hold ${hidden + shown} fields of state, and their views can reach ${shown}.`,
          rule: 'Holds if any field is out of reach.',
        };
      },
    ],
    [
      MVVM,
      'No single source of truth',
      'consistency',
      () => ({
        verdict: holdsIf(disagreements(MVVM) > 0),
        evidence: `${agreement()} Each view model has its own copy, fed by one service.`,
        rule: 'Holds, as a cost that a user could see, if any commit disagrees.',
      }),
    ],
    [
      MVVM,
      'Much code overhead',
      'code',
      () => {
        const own = compare(MVVM, 'higher', 'Lines of wiring', lines);
        const withKit = compare(MVVM, 'higher', '', (app) => lines(app) + code(app).kit.lines);
        const turns = own.verdict !== withKit.verdict;
        return {
          verdict: turns ? 'depends' : own.verdict,
          evidence: `${own.evidence} The kit adds ${code(MVVM).kit.lines}${turns ? `, and with it the claim ${withKit.verdict}` : ''}.`,
          rule: `${own.rule} Depends if counting the kit changes that.`,
        };
      },
    ],
  ];

  return claims.map(([about, claim, section, run], index) => ({
    number: index + 1,
    about: NAMES[about] ?? about,
    claim,
    section,
    ...attempt(run),
  }));
}
