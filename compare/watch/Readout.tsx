import { Fragment, useLayoutEffect, useRef, type ReactNode } from 'react';
import { smallAppOf, type App } from '../../shared/lab/apps.ts';
import { ONE_TAB_STOP } from './oneTabStop.ts';
import type { Rate, Reading } from './Pane.ts';
import { Rates } from './Rates.tsx';
import { SourceLink } from './SourceLink.tsx';
import { StateView } from './StateView.tsx';
import './readout.css';

interface Props {
  readonly app: App;
  readonly reading: Reading;
  readonly peak: Rate;
  readonly showsState: boolean;
  readonly onShowState: (shown: boolean) => void;
}

export function Readout({ app, reading, peak, showsState, onShowState }: Props): ReactNode {
  const { holdings, rates } = reading;
  return (
    <>
      <Counts app={app.id} reading={reading} />
      {!smallAppOf(app.id) && <Rates rates={rates} peak={peak} />}
      <div className="views">
        <button type="button" aria-pressed={!showsState} onClick={() => onShowState(false)}>
          Trace
        </button>
        <button type="button" aria-pressed={showsState} onClick={() => onShowState(true)}>
          State
        </button>
      </div>
      {showsState ? (
        <div className="trace state" role="region" aria-label={`${app.name} state`} {...ONE_TAB_STOP}>
          <StateView app={app.id} holdings={holdings} />
        </div>
      ) : (
        <Trace app={app.id} name={app.name} reading={reading} />
      )}
    </>
  );
}

export function Counts({ app, reading }: { readonly app: string; readonly reading: Reading }): ReactNode {
  const first = smallAppOf(app) ? { Requests: reading.requests } : { Commits: reading.commits };
  const counts = { ...first, Renders: reading.renders, 'For your last action': reading.recent };
  return (
    <dl className="counts">
      {Object.entries(counts).map(([label, count]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{count}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TraceProps {
  readonly app: string;
  readonly name: string;
  readonly reading: Reading;
}

export function Trace({ app, name, reading: { trace, more } }: TraceProps): ReactNode {
  // A trace that has overflowed is a stream's, and its end is what is new.
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (more > 0) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [more]);
  return (
    <div ref={box} className="trace" role="region" aria-label={`${name} trace`} {...ONE_TAB_STOP}>
      {more > 0 && <p>{`${more} earlier entries are not shown.`}</p>}
      <ol translate="no">
        {trace.map(({ kind, phrases }, index) => (
          <li key={index}>
            <b data-kind={kind}>{kind}</b>{' '}
            <span>
              {phrases.map((phrase, at) => (
                <Fragment key={phrase.text}>
                  {at > 0 && ', '}
                  <SourceLink app={app} phrase={phrase} />
                </Fragment>
              ))}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
