import { sum } from 'simple-statistics';
import { FLOOR_SCENARIOS, type Figures } from './Figures.ts';
import type { Estimate } from './statistics.ts';

export interface Target {
  readonly title: string;
  readonly limit: number;
  readonly digits: number;
  readonly measure: (app: string) => Estimate | number | undefined;
  /** Where the time goes, as far as the run itself shows. */
  readonly explain?: (app: string) => string | undefined;
}

export function targetsOf(figures: Figures): Target[] {
  const { workloads, scenarios, renders } = figures.results;
  const among = (ids: readonly string[]) => scenarios.filter(({ id }) => ids.includes(id));
  const inScript =
    (scenario: string, size: string) =>
    (app: string): string | undefined => {
      const [all, script] = (['mainThreadMs', 'scriptMs'] as const).map((clock) =>
        figures.overFloor(app, scenario, size, clock)?.value.toFixed(2),
      );
      return (
        script &&
        `It adds ${all} ms to the floor, and ${script} ms in script: applying the event, arranging the list, and rendering its own views.`
      );
    };
  return [
    {
      title: 'Wasted re-renders of a ChatCell or MessageView, in all scenarios',
      limit: 0,
      digits: 0,
      measure(app) {
        const components = renders
          .filter(({ entry }) => entry === app)
          .flatMap((record) => record.components);
        return sum(
          components
            .filter(({ name }) => name === 'ChatCell' || name === 'MessageView')
            .map(({ wasted }) => wasted),
        );
      },
    },
    ...workloads.flatMap((workload) =>
      among(FLOOR_SCENARIOS).map(({ id, title }) => ({
        title: `Against the floor: ${title} (${workload.id})`,
        limit: 1.1,
        digits: 2,
        measure: (app: string) => figures.ratio(app, 'floor', id, workload.id),
        explain: inScript(id, workload.id),
      })),
    ),
    ...among([...FLOOR_SCENARIOS, 'open']).map(({ id, title }) => ({
      title: `Ten times the data: ${title}`,
      limit: 1.25,
      digits: 2,
      measure: (app: string) => figures.ratio(app, app, id, 'large', 'usual'),
    })),
    ...[
      { size: 'large', chats: '2,000', limit: 1.5 },
      { size: 'huge', chats: '20,000', limit: 5 },
    ].map(({ size, chats, limit }) => ({
      title: `A message with the list sorted and searched, ${chats} chats against 200`,
      limit,
      digits: 2,
      measure: (app: string) => figures.ratio(app, app, 'receive-sorted', size, 'usual'),
    })),
    {
      title: 'A flood of 5,000 against one of 1,000',
      limit: 6,
      digits: 2,
      measure: (app) => figures.scenarioRatio(app, 'flood-5000', 'flood-1000'),
    },
    {
      title: 'Redux against Model-View: the burst',
      limit: 1.15,
      digits: 2,
      measure: (app) =>
        app === 'redux' ? figures.ratio(app, 'model-view', 'burst', figures.firstSize) : undefined,
    },
    ...among(['receive-open', 'receive-other']).map(({ id, title }) => ({
      title: `Redux against the floor: ${title} (large)`,
      limit: 1.15,
      digits: 2,
      measure: (app: string) => (app === 'redux' ? figures.ratio(app, 'floor', id, 'large') : undefined),
      explain: inScript(id, 'large'),
    })),
    {
      title: 'Heap growth for each round, in bytes',
      limit: 1999,
      digits: 0,
      measure: (app) => figures.growth(app, 'heap'),
    },
    {
      title: 'DOM node growth for each round',
      limit: 0,
      digits: 2,
      measure: (app) => figures.growth(app, 'nodes'),
    },
    {
      title: 'Listener growth for each round',
      limit: 0,
      digits: 2,
      measure: (app) => figures.growth(app, 'listeners'),
    },
  ];
}
