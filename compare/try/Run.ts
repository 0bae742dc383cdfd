// One press of Run or Measure: the edited app and the original, started afresh on one stage.

// The build groups modules by who imports them. Without this, the stage's imports would split a chunk of the apps.
import 'react-dom/client';
import { folderOf } from '../../shared/lab/apps.ts';
import type { Outcome, Problem } from '../sandbox/protocol.ts';
import { steps } from '../sandbox/steps.ts';
import { Stage, type Switches } from '../watch/Stage.ts';
import { compile } from './compile.ts';
import type { Files } from './edits.ts';
import { Sandbox, type Severity } from './Sandbox.ts';

export const SIDES = ['Yours', 'Original'] as const;
type Side = (typeof SIDES)[number];

export const QUIET: Switches = { mirror: true, outlines: false, state: false, network: { latencyMs: 0 } };

export interface Measurement {
  readonly label: string;
  readonly yours: Outcome;
  readonly original: Outcome;
}

interface State {
  readonly phase: 'waiting' | 'starting' | 'running' | 'measuring' | 'stopped';
  readonly sandboxes: Partial<Record<Side, Sandbox>>;
  readonly problem?: Problem;
  /** Set once every step has been played. */
  readonly measurements?: readonly Measurement[];
}

let runs = 0;

export class Run {
  readonly id = ++runs;
  readonly stage = new Stage(QUIET);
  state: State = { phase: 'waiting', sandboxes: {} };
  private readonly listeners = new Set<() => void>();

  /** Without `edited`, only the original starts. */
  constructor(
    private readonly app: string,
    original: Files,
    readonly edited?: Files,
    measures = false,
  ) {
    this.start('Original', original);
    if (!edited) return;
    this.set({ phase: measures ? 'measuring' : 'starting' });
    this.start('Yours', { ...original, ...edited });
    const { Yours, Original } = this.state.sandboxes;
    if (Yours && Original) void this.play(Yours, Original, measures);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private start(side: Side, files: Files): void {
    const program = compile(folderOf(this.app), files);
    if ('message' in program) return this.note(program, 'fatal');
    const sandbox = new Sandbox(
      program,
      (controls) => this.stage.host(side, controls),
      (problem, severity) => this.note(problem, severity),
    );
    this.set({ sandboxes: { ...this.state.sandboxes, [side]: sandbox } });
  }

  private async play(mine: Sandbox, theirs: Sandbox, measures: boolean): Promise<void> {
    await Promise.all([mine.started.promise, theirs.started.promise]);
    const measurements: Measurement[] = [];
    for (const [index, { label }] of measures ? steps.entries() : []) {
      this.stage.begin();
      const [yours, original] = await Promise.all([mine.measure(index), theirs.measure(index)]);
      if (yours && original) measurements.push({ label, yours, original });
    }
    if (this.state.phase !== 'stopped')
      this.set({ phase: 'running', measurements: measures ? measurements : undefined });
  }

  /** The first exception is kept, since those that follow are often its effects. */
  private note(problem: Problem, severity: Severity): void {
    if (severity === 'exception') return this.state.problem ? undefined : this.set({ problem });
    const sandboxes = severity === 'hung' ? {} : { Original: this.state.sandboxes.Original };
    this.set({ phase: 'stopped', problem, sandboxes });
  }

  private set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
