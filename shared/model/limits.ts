import { firstCharacters, formatCount, isBlank } from './text.ts';

export const LIMITS = { message: 10_000, title: 100, chats: 20_000, messages: 1_000_000, fileMB: 200 };

/** Why this cannot be a title or a message, or nothing if it can. */
export function textProblem(kind: 'title' | 'message', text: string): string | undefined {
  if (isBlank(text)) return `A ${kind} cannot be blank.`;
  if (firstCharacters(text, LIMITS[kind]) === text) return undefined;
  return `A ${kind} can have at most ${formatCount(LIMITS[kind])} characters.`;
}

export function countProblem(kind: 'chats' | 'messages', count: number): string | undefined {
  return count > LIMITS[kind] ? `There can be at most ${formatCount(LIMITS[kind])} ${kind}.` : undefined;
}

export function refuse(problem: string | undefined): void {
  if (problem) throw new Error(problem);
}
