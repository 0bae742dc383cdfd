import type { ReactNode } from 'react';
import type { Activity } from '../model/activity.ts';
import { formatDate } from '../model/calendar.ts';
import { Alert } from './Alert.tsx';

// A day is named by its noon, which stays in that day if the reader's time zone changes.
const nameOf = (day: number): string => formatDate(day + 12 * 3_600_000);

interface Props {
  /** Undefined while it loads. */
  readonly activity: Activity | undefined;
  readonly error: string | undefined;
  readonly onTryAgain: () => void;
}

export function ActivityChart({ activity, error, onTryAgain }: Props): ReactNode {
  if (error) return <Alert onTryAgain={onTryAgain}>{`Could not load the activity. ${error}`}</Alert>;
  const [first, last] = [activity?.at(0), activity?.at(-1)];
  if (!activity || !first || !last) {
    return (
      <p className="note chart" role="status">
        {activity ? 'No activity yet' : 'Loading activity…'}
      </p>
    );
  }

  const most = Math.max(...activity.map(({ count }) => count));
  const inWords = activity.map(({ day, count }) => `${nameOf(day)}: ${count}`).join('; ');
  return (
    <div className="chart" role="img" aria-label={`Messages a day. ${inWords}`}>
      <div className="bars">
        {activity.map(({ day, count }) => (
          <div key={day} title={nameOf(day)} style={{ height: `${(count / most) * 100}%` }}>
            <span>{count || ''}</span>
          </div>
        ))}
      </div>
      <span>{nameOf(first.day)}</span>
      <span>{nameOf(last.day)}</span>
    </div>
  );
}
