import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Columns } from '../Columns.tsx';
import type { Problem } from '../sandbox/protocol.ts';
import { noReading } from '../watch/Pane.ts';
import { Counts, Trace } from '../watch/Readout.tsx';
import { Measurements } from './Measurements.tsx';
import { QUIET, SIDES, type Run } from './Run.ts';
import { SANDBOX_PAGE } from './Sandbox.ts';

const STATUS = {
  waiting: 'The edit has not run. Press Run to start it.',
  starting: 'Starting…',
  running: 'Running. Use either app, and the other follows.',
  measuring: 'Measuring… Keep the apps in view, or the browser pauses them.',
  stopped: 'Stopped. Your edit is kept.',
};

interface Props {
  readonly app: string;
  readonly run: Run;
  /** The code has been edited since this run began. */
  readonly isBehind: boolean;
  readonly onShow: (problem: Problem) => void;
}

export function RunView({ app, run, isBehind, onShow }: Props): ReactNode {
  const { stage } = run;
  const { phase, sandboxes, problem, measurements } = useSyncExternalStore(run.subscribe, () => run.state);
  const readings = useSyncExternalStore(stage.subscribe, () => stage.readings);
  const [outlines, setOutlines] = useState(false);
  useEffect(() => stage.set({ ...QUIET, outlines }), [stage, outlines]);

  // A browser gives no animation frames to a sandbox that is out of sight.
  const top = useRef<HTMLDivElement>(null);
  const shown = useRef(run);
  useEffect(() => {
    const y = top.current?.getBoundingClientRect().top ?? 0;
    if (shown.current !== run && (y < 0 || y > innerHeight / 2)) top.current?.scrollIntoView();
    shown.current = run;
  }, [run]);

  return (
    <div className="running" ref={top}>
      <p role="status">
        {isBehind && phase === 'running' ? 'The code has changed. Press Run.' : STATUS[phase]}
      </p>
      {problem && (
        <p className="trouble" role="alert">
          {problem.file && (
            <button type="button" onClick={() => onShow(problem)}>{`${problem.file}:${problem.line}`}</button>
          )}{' '}
          {problem.message.slice(0, 1000)}
        </p>
      )}
      <div inert={phase === 'measuring'}>
        <div className="toolbar" role="group" aria-label="Both apps">
          <label className="switch">
            <input
              type="checkbox"
              role="switch"
              checked={outlines}
              aria-checked={outlines}
              onChange={() => setOutlines(!outlines)}
            />
            Outline renders
          </label>
          <button type="button" onClick={() => stage.receive(1)}>
            Incoming message
          </button>
        </div>
        <Columns
          columns={SIDES.map((side) => ({
            app,
            title: side,
            body: (
              <>
                {sandboxes[side] ? (
                  <iframe
                    key={run.id}
                    ref={sandboxes[side].attach}
                    title={side}
                    // Without `allow-forms` a form gets no submit event. The frame's policy lets none be sent.
                    sandbox="allow-scripts allow-forms"
                    src={`${SANDBOX_PAGE}?store=memory#/`}
                  />
                ) : (
                  <p className="idle">Not running</p>
                )}
                <Counts reading={readings[side] ?? noReading} />
                <Trace app={app} name={side} reading={readings[side] ?? noReading} />
              </>
            ),
          }))}
        />
      </div>
      {measurements && <Measurements measurements={measurements} />}
    </div>
  );
}
