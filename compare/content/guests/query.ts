import type { GuestColumns } from '../Lesson.ts';

export const columns: GuestColumns = {};
