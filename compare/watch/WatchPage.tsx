import answer from 'content:answer';
import { useEffect, useLayoutEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { folderOf, projectApps, subjects, type App } from '../../shared/lab/apps.ts';
import { BURST_SIZE, JITTER_MS, SLOW_LATENCY_MS } from '../../shared/lab/chatter.ts';
import { idsOf, SIDES, withChoice } from '../appChoice.ts';
import { Columns } from '../Columns.tsx';
import { tryouts } from '../content/tryouts.ts';
import { Html } from '../Html.tsx';
import { NotFoundPage } from '../pages/NotFoundPage.tsx';
import { SiteLink } from '../SiteLink.tsx';
import { useSiteNavigation } from '../useSiteNavigation.ts';
import { FrameNotice } from './FrameNotice.tsx';
import { noReading } from './Pane.ts';
import { peakOf } from './Rates.tsx';
import { Readout } from './Readout.tsx';
import { SkipButton } from './SkipButton.tsx';
import { Stage, type Switches } from './Stage.ts';
import { StreamControl } from './StreamControl.tsx';
import './watch.css';

const COUNTS = ['one way', 'two ways', 'three ways', 'four ways', 'five ways', 'six ways'];

export function WatchPage(): ReactNode {
  const { lesson } = useParams();
  const isKnown = lesson === undefined || Object.hasOwn(tryouts, lesson);
  // A lesson is about the full apps.
  const isSmall = useSearchParams()[0].get('size') === 'small' && lesson === undefined;
  return isKnown ? <Watch key={lesson} lesson={lesson} isSmall={isSmall} /> : <NotFoundPage />;
}

function Watch({
  lesson,
  isSmall,
}: {
  readonly lesson: string | undefined;
  readonly isSmall: boolean;
}): ReactNode {
  const tryout = lesson === undefined ? undefined : tryouts[lesson];
  const { chosen, chosenSmall, isMade, replace } = useSiteNavigation();
  const [params] = useSearchParams();
  // An address of the older form, which names an app for a column, adds that app to the usual three.
  const full = SIDES.some((side) => params.has(side)) ? [...new Set([...subjects, ...chosen])] : chosen;
  const shown: readonly App[] = isSmall ? chosenSmall : full;
  const initial: Switches = {
    mirror: true,
    outlines: false,
    state: tryout?.state ?? false,
    network: {
      latencyMs: tryout?.slow || isSmall ? SLOW_LATENCY_MS : 0,
      jitterMs: tryout?.jitter ? JITTER_MS : 0,
      offline: false,
    },
  };
  // A lesson's task may need any of the controls, but on a phone they would push the app out of sight.
  const [startsOpen] = useState(tryout !== undefined && innerWidth >= 600);
  const [switches, setSwitches] = useState(initial);
  const [{ stage, run, ids }, setRun] = useState(() => ({
    stage: new Stage(initial),
    run: 0,
    ids: idsOf(shown),
  }));
  const reset = (): void => setRun({ stage: new Stage(switches), run: run + 1, ids: idsOf(shown) });
  // An app that joins could not catch up with the others, so they all start afresh.
  if (ids !== idsOf(shown)) reset();
  // The small apps differ in what they wait for, which only a slow network shows.
  const [wasSmall, setWasSmall] = useState(isSmall);
  if (wasSmall !== isSmall) {
    setWasSmall(isSmall);
    setSwitches({ ...switches, network: initial.network });
  }
  const readings = useSyncExternalStore(stage.subscribe, () => stage.readings);
  useLayoutEffect(() => {
    window.hostFrame = stage.host;
    stage.set(switches, (network) => setSwitches((now) => ({ ...now, network })));
    return () => {
      delete window.hostFrame;
    };
  }, [stage, switches]);
  useEffect(() => {
    const timer = setInterval(() => stage.sampleRates(), 1000);
    return () => clearInterval(timer);
  }, [stage]);

  const { mirror, outlines, network } = switches;
  const peak = peakOf(Object.values(readings));
  const toggle = (label: string, on: boolean, change: Partial<Switches>, after?: () => void): ReactNode => (
    <label className="switch" key={label}>
      <input
        type="checkbox"
        role="switch"
        checked={on}
        aria-checked={on}
        onChange={() => {
          setSwitches({ ...switches, ...change });
          after?.();
        }}
      />
      {label}
    </label>
  );

  return (
    <div className="watch">
      <div className="lead">
        <h1>{`One React chat app, built ${COUNTS[shown.length - 1] ?? 'many ways'}`}</h1>
        {tryout ? (
          <p>
            <strong>Try it:</strong> {tryout.task}{' '}
            <SiteLink to={`/${params.get('from') === 'learn' ? 'learn' : 'read'}/${lesson}`}>
              Back to the lesson
            </SiteLink>
          </p>
        ) : isSmall ? (
          <p>
            Each of these is <SiteLink to="/read">one file</SiteLink>, with its library’s defaults. Open a
            chat, go back, and open it again: who shows it at once? Then go offline and open another: who
            retries?
            {!shown.some(({ id }) => id.endsWith('query')) &&
              ' To see a cache and retries, add TanStack Query under Apps.'}
          </p>
        ) : (
          <>
            <Html className="answer" html={answer} />
            <p className="ways">
              <SiteLink to="/results">See the evidence</SiteLink> from all six architectures. Then{' '}
              <SiteLink to={isMade ? '/read' : withChoice('/read', projectApps)}>
                {isMade ? 'read the files' : 'read the six files'}
              </SiteLink>
              , <SiteLink to="/learn">take the course</SiteLink> or{' '}
              <SiteLink to="/start">start a project</SiteLink>.
            </p>
          </>
        )}
      </div>
      <div className="controls" role="group" aria-label="All apps">
        {!tryout && !isSmall && <span>Click a chat in any app, and the others follow.</span>}
        {!isSmall && (
          <button type="button" className="button" onClick={() => stage.receive(1)}>
            Incoming message
          </button>
        )}
        {!tryout &&
          toggle('Small apps', isSmall, {}, () => replace(isSmall ? '/watch' : '/watch?size=small'))}
        <details open={startsOpen || (isSmall && innerWidth >= 600)}>
          <summary>More controls</summary>
          <div className="toolbar">
            {!isSmall && (
              <>
                <button type="button" onClick={() => stage.receive(BURST_SIZE)}>
                  Burst
                </button>
                <button type="button" onClick={() => stage.goBack()}>
                  History back
                </button>
              </>
            )}
            <button type="button" onClick={reset}>
              Reset
            </button>
            {toggle('Slow network', !!network.latencyMs, {
              network: { ...network, latencyMs: network.latencyMs ? 0 : SLOW_LATENCY_MS },
            })}
            {toggle('Jitter', !!network.jitterMs, {
              network: { ...network, jitterMs: network.jitterMs ? 0 : JITTER_MS },
            })}
            {toggle('Offline', !!network.offline, { network: { ...network, offline: !network.offline } })}
            {toggle('Outline renders', outlines, { outlines: !outlines })}
            {/* Apps that have drifted apart cannot mirror each other, so switching it back on starts them afresh. */}
            {toggle('Mirror', mirror, { mirror: !mirror }, mirror ? undefined : reset)}
          </div>
          {!isSmall && (
            <StreamControl key={run} stage={stage} ready={shown.every(({ id }) => readings[id]?.commits)} />
          )}
        </details>
      </div>
      <Columns
        columns={shown.map((app, index) => ({
          app: app.id,
          aside: (
            <a href={`${folderOf(app.id)}/`}>
              Open alone<span className="unseen">: {app.name}</span>
            </a>
          ),
          body: (
            <>
              <p className="idea">{app.idea}</p>
              <div className="frame">
                <FrameNotice
                  key={`notice ${run}`}
                  reading={readings[app.id] ?? noReading}
                  onRestart={reset}
                />
                <iframe
                  key={run}
                  title={`${app.name} app`}
                  src={`compare/frame/index.html?app=${app.id}&store=memory#${tryout?.url ?? '/'}`}
                />
                <SkipButton to={shown[(index + 1) % shown.length] ?? app} />
              </div>
              <Readout
                app={app}
                reading={readings[app.id] ?? noReading}
                peak={peak}
                showsState={switches.state}
                onShowState={(state) => setSwitches({ ...switches, state })}
              />
            </>
          ),
        }))}
      />
      <p className="footnote">
        These are the production builds, each on its own data in memory. The network and the other people are
        simulated. A commit is one update of the page by React, and a render is one call of a component. A red
        outline is a render that changed nothing.
        {!isSmall &&
          ' The charts show the last half minute, on the same scale for every app. A click in an app pauses the stream until the others have followed.'}
      </p>
    </div>
  );
}
