import { changingASetting, churn, coldStart, opening, pagingBack, visiting } from './navigating.ts';
import { burst, flood, receivingInOpen, receivingInOthers, receivingSorted } from './receiving.ts';
import type { Scenario } from './Scenario.ts';
import { searching, sending, typing } from './typing.ts';

/** A page plays them in this order, so a later one sees the messages of an earlier one. */
export const scenarios: readonly Scenario[] = [
  coldStart,
  typing,
  receivingInOpen,
  receivingInOthers,
  opening,
  sending,
  searching,
  receivingSorted,
  changingASetting,
  pagingBack,
  visiting,
  burst,
  flood(1000),
  flood(5000),
  churn,
];

/** The floor can play only these. */
export const FLOOR_SCENARIOS = scenarios.filter(({ timed }) => timed === 'all entries').map(({ id }) => id);

/** This one needs fresh pages of its own, so `stream/` plays it. */
export const STREAM = { id: 'stream', title: 'A stream of messages, while typing', unit: 'second' };
