import { startOfDay } from './calendar.ts';

const ACTIVITY_DAYS = 14;

/** Messages on each of a chat's last days, oldest first. Empty if the chat has no messages. */
export type Activity = readonly { readonly day: number; readonly count: number }[];

export function activityStart(lastMessageAt: number): number {
  return startOfDay(lastMessageAt, 1 - ACTIVITY_DAYS);
}

export function countByDay(times: readonly number[], start: number): Activity {
  return Array.from({ length: ACTIVITY_DAYS }, (_, offset) => {
    const [day, next] = [startOfDay(start, offset), startOfDay(start, offset + 1)];
    return { day, count: times.filter((time) => time >= day && time < next).length };
  });
}
