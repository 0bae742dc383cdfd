import { useEffect, useId, useState, type ReactNode } from 'react';
import { describe, formatCount } from '../../shared/model/text.ts';
import type { Stage } from './Stage.ts';
import './stream.css';

const MOST_PER_SECOND = 2000;
const STEP = 10;
const SECONDS = 60;
/** Any further behind, and the page would seem to have hung. */
const GIVE_UP_MS = 2000;
const AFTER_A_MINUTE = 'The stream stopped by itself after a minute.';

interface Props {
  readonly stage: Stage;
  /** An app that is still starting would miss messages, and never agree with the others. */
  readonly ready: boolean;
}

export function StreamControl({ stage, ready }: Props): ReactNode {
  const [{ perSecond, ending }, setStream] = useState({ perSecond: 0, ending: '' });
  const id = useId();

  useEffect(() => {
    if (perSecond === 0) return undefined;
    const run = new AbortController();
    const { signal } = run;
    void stage
      .stream({ perSecond, seconds: SECONDS, giveUpMs: GIVE_UP_MS, signal })
      .then(
        ({ behindMs }) => endingOf(perSecond, behindMs),
        (error: unknown) => `The stream stopped. ${describe(error)}`,
      )
      .then((why) => signal.aborted || setStream({ perSecond: 0, ending: why }));
    return () => run.abort();
  }, [stage, perSecond]);

  // The minute counts from when the slider left 0, however often it has moved since.
  const flowing = perSecond > 0;
  useEffect(() => {
    if (!flowing) return undefined;
    const timer = setTimeout(() => setStream({ perSecond: 0, ending: AFTER_A_MINUTE }), SECONDS * 1000);
    return () => clearTimeout(timer);
  }, [flowing]);

  return (
    <div className="stream">
      <div className="slider">
        <label htmlFor={id}>Messages a second</label>
        <input
          id={id}
          type="range"
          min={0}
          max={MOST_PER_SECOND}
          step={STEP}
          value={perSecond}
          disabled={!ready}
          aria-describedby={`${id}-note`}
          onChange={({ target }) => setStream({ perSecond: target.valueAsNumber, ending: '' })}
        />
        <b aria-hidden>{formatCount(perSecond)}</b>
        <button type="button" onClick={() => setStream({ perSecond: 0, ending: '' })}>
          Stop
        </button>
      </div>
      <p id={`${id}-note`}>
        The apps share one thread, so their counts can be compared and their times cannot.
      </p>
      <p role="status">{ending}</p>
    </div>
  );
}

export function endingOf(perSecond: number, behindMs: number): string {
  if (document.hidden) return 'The stream stopped because the page was hidden.';
  if (behindMs <= GIVE_UP_MS) return AFTER_A_MINUTE;
  const advice = perSecond > STEP ? 'Try a lower rate.' : 'Try it with fewer apps.';
  return `The stream stopped because this device fell behind at ${formatCount(perSecond)} a second, with all the apps running at once. ${advice}`;
}
