/** Midnight in the reader's time zone, `offset` days from `time`. Days are not all 24 hours long. */
export function startOfDay(time: number, offset = 0): number {
  const date = new Date(time);
  date.setDate(date.getDate() + offset);
  return date.setHours(0, 0, 0, 0);
}

// A formatter keeps the time zone that it was made in, and `Date` follows the reader's. So these format
// in UTC, and are given the time as the reader's clock shows it.
const format = (options: Intl.DateTimeFormatOptions): ((time: number) => string) => {
  const formatter = new Intl.DateTimeFormat('en', { ...options, timeZone: 'UTC' });
  return (time) => formatter.format(time - new Date(time).getTimezoneOffset() * 60_000);
};

const format12 = format({ hour: 'numeric', minute: '2-digit', hourCycle: 'h12' });
const format24 = format({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' });
export const formatDate = format({ dateStyle: 'medium' });

export function formatTime(time: number, clock24: boolean): string {
  return clock24 ? format24(time) : format12(time);
}

export function formatDay(time: number, today: number): string {
  const day = startOfDay(time);
  if (day === today) return 'Today';
  return day === startOfDay(today, -1) ? 'Yesterday' : formatDate(time);
}
