import type { ReactNode } from 'react';
import { formatCount } from '../../shared/model/text.ts';
import { RATE_SAMPLES, type Rate, type Reading } from './Pane.ts';

const MEASURES = [
  ['commits', 'Commits a second'],
  ['rerenders', 'Re-renders a second'],
] as const;

interface Props {
  readonly rates: readonly Rate[];
  /** The top of each chart. It is the same in every pane, so that their heights can be compared. */
  readonly peak: Rate;
}

export function Rates({ rates, peak }: Props): ReactNode {
  return (
    <div className="rates">
      {MEASURES.map(([measure, label]) => (
        <figure key={measure}>
          <figcaption>
            {label} <b>{formatCount(rates.at(-1)?.[measure] ?? 0)}</b>
          </figcaption>
          <svg viewBox={`0 0 ${RATE_SAMPLES} 1`} preserveAspectRatio="none" aria-hidden>
            <path d={barsOf(rates.map((rate) => rate[measure] / peak[measure]))} />
          </svg>
          <small>{`Scale: 0 to ${formatCount(peak[measure])}`}</small>
        </figure>
      ))}
    </div>
  );
}

export function peakOf(readings: readonly Reading[]): Rate {
  const rates = readings.flatMap((reading) => reading.rates);
  const highest = (measure: keyof Rate): number => Math.max(1, ...rates.map((rate) => rate[measure]));
  return { commits: highest('commits'), rerenders: highest('rerenders') };
}

/** A bar for each height from 0 to 1, with the last at the right edge. */
function barsOf(heights: readonly number[]): string {
  const first = RATE_SAMPLES - heights.length;
  return heights.map((height, index) => `M${first + index} 1v${-height}h0.8V1z`).join('');
}
