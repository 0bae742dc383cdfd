import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { differenceIn } from './Measurements.tsx';
import type { Run } from './Run.ts';

/** What Check found. It compares what the two apps show, so any solution that behaves as ours does will pass. */
export function Verdict({
  state,
  onPass,
}: {
  readonly state: Run['state'];
  readonly onPass: () => void;
}): ReactNode {
  const { phase, problem, measurements } = state;
  const isOver = phase === 'stopped' || measurements !== undefined;
  const hasFailed = problem !== undefined && problem.severity !== 'warning';
  const fault = hasFailed ? 'Your app ran into the error below.' : differenceIn(measurements ?? []);
  const hasPassed = isOver && fault === undefined;

  const pass = useEffectEvent(onPass);
  useEffect(() => {
    if (hasPassed) pass();
  }, [hasPassed]);

  return (
    isOver && (
      <p className={hasPassed ? 'verdict passed' : 'verdict'} role="alert">
        {hasPassed
          ? `Passed. Your app showed what the original did after each of the ${measurements?.length} steps.`
          : `Not yet. ${fault}`}
      </p>
    )
  );
}
