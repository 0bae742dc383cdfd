import { useEffect, useLayoutEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { folderOf, guests, subjects } from '../../shared/lab/apps.ts';
import { BURST_SIZE, JITTER_MS, SLOW_LATENCY_MS } from '../../shared/lab/chatter.ts';
import { queryOf, type AppChoice } from '../appChoice.ts';
import { Columns } from '../Columns.tsx';
import { tryouts } from '../content/tryouts.ts';
import { noReading } from './Pane.ts';
import { peakOf } from './Rates.tsx';
import { Readout } from './Readout.tsx';
import { Stage, type Switches } from './Stage.ts';
import { StreamControl } from './StreamControl.tsx';
import './watch.css';

interface Props {
  readonly lesson: string | undefined;
  /** The apps that the lesson was read in. Any guests among them start switched on. */
  readonly choice: AppChoice;
}

export function WatchPage({ lesson, choice }: Props): ReactNode {
  const tryout = lesson === undefined ? undefined : tryouts[lesson];
  const initial: Switches = {
    mirror: true,
    outlines: false,
    state: tryout?.state ?? false,
    network: {
      latencyMs: tryout?.slow ? SLOW_LATENCY_MS : 0,
      jitterMs: tryout?.jitter ? JITTER_MS : 0,
      offline: false,
    },
  };
  const [switches, setSwitches] = useState(initial);
  const [{ stage, run }, setRun] = useState(() => ({ stage: new Stage(initial), run: 0 }));
  const [invited, setInvited] = useState(choice);
  const readings = useSyncExternalStore(stage.subscribe, () => stage.readings);
  useLayoutEffect(() => {
    window.hostFrame = stage.host;
    stage.set(switches, (network) => setSwitches((now) => ({ ...now, network })));
  }, [stage, switches]);
  useEffect(() => {
    const timer = setInterval(() => stage.sampleRates(), 1000);
    return () => clearInterval(timer);
  }, [stage]);

  const { mirror, outlines, network } = switches;
  const shownGuests = guests.filter(({ id }) => invited.includes(id));
  const shown = [...subjects, ...shownGuests];
  const peak = peakOf(Object.values(readings));
  const reset = (): void => setRun({ stage: new Stage(switches), run: run + 1 });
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
        <h1>{`One React chat app, built three ways${['', ', and a guest'][shownGuests.length] ?? ', and guests'}`}</h1>
        {tryout ? (
          <p>
            <strong>Try it:</strong> {tryout.task}{' '}
            <a href={`#/read/${lesson}${queryOf(choice)}`}>Back to the lesson</a>
          </p>
        ) : (
          <p>
            <strong>Click a chat in any of them.</strong> The others follow, and under each you see what its
            architecture did, or where it keeps its state.
          </p>
        )}
      </div>
      <div className="toolbar" role="group" aria-label="All apps">
        <button type="button" onClick={() => stage.receive(1)}>
          Incoming message
        </button>
        <button type="button" onClick={() => stage.receive(BURST_SIZE)}>
          Burst
        </button>
        <button type="button" onClick={() => stage.goBack()}>
          History back
        </button>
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
        {/* A guest could not catch up with the others either. */}
        {guests.map(({ id, name }) =>
          toggle(`Guest: ${name}`, invited.includes(id), {}, () => {
            setInvited(invited.includes(id) ? invited.filter((other) => other !== id) : [...invited, id]);
            reset();
          }),
        )}
      </div>
      <StreamControl key={run} stage={stage} ready={shown.every(({ id }) => readings[id]?.commits)} />
      <Columns
        columns={shown.map((app) => ({
          app: app.id,
          aside: (
            <a href={`${folderOf(app.id)}/`}>
              Open alone<span className="unseen">: {app.name}</span>
            </a>
          ),
          body: (
            <>
              <p className="idea">{app.idea}</p>
              <iframe
                key={run}
                title={`${app.name} app`}
                src={`compare/frame/index.html?app=${app.id}&store=memory#${tryout?.url ?? '/'}`}
              />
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
        simulated. A red outline is a render that changed nothing. The charts show the last half minute, on
        the same scale for every app. A click in an app pauses the stream until the others have followed.
      </p>
    </div>
  );
}
