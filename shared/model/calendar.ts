/** Midnight in the reader's time zone, `offset` days from `time`. Days are not all 24 hours long. */
export function startOfDay(time: number, offset = 0): number {
  const date = new Date(time);
  date.setDate(date.getDate() + offset);
  return date.setHours(0, 0, 0, 0);
}

const formats = {
  clock12: new Intl.DateTimeFormat('en', { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' }),
  clock24: new Intl.DateTimeFormat('en', { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
  date: new Intl.DateTimeFormat('en', { dateStyle: 'medium' }),
};

export function formatTime(time: number, clock24: boolean): string {
  return (clock24 ? formats.clock24 : formats.clock12).format(time);
}

export function formatDate(time: number): string {
  return formats.date.format(time);
}

export function formatDay(time: number, today: number): string {
  const day = startOfDay(time);
  if (day === today) return 'Today';
  return day === startOfDay(today, -1) ? 'Yesterday' : formatDate(time);
}
