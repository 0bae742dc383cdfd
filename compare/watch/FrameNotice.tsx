import type { ReactNode } from 'react';
import type { Reading } from './Pane.ts';

interface Props {
  readonly reading: Reading;
  readonly onRestart: () => void;
}

/** Says why an app's frame is blank, or why its counts cannot be compared with the others'. */
export function FrameNotice({ reading: { commits, isLate }, onRestart }: Props): ReactNode {
  if (commits > 0 && !isLate) return null;
  return (
    <p className={isLate ? 'notice' : 'notice waiting'} role={isLate ? 'alert' : undefined}>
      {isLate
        ? 'This app loaded late and missed what you did, so its counts cannot be compared.'
        : 'This app has not loaded yet. If it stays blank, check your connection.'}
      <button type="button" className="button" onClick={onRestart}>
        Start them all again
      </button>
    </p>
  );
}
