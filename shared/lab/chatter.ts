import type { Lab } from './Lab.ts';

const LINES = [
  ['Maya', 'Are you seeing this?'],
  ['Kofi', 'On my way, five minutes.'],
  ['Ines', 'That made my day 😄'],
  ['Hana', 'Good idea. Who is bringing the snacks?'],
  ['Tomás', 'I have news, but it can wait until Friday.'],
] as const;

export const BURST_SIZE = 50;
export const SLOW_LATENCY_MS = 1500;
export const JITTER_MS = 1000;

/** The `number`th made-up incoming message, for one of `chatIds` in turn. */
export function chatter(number: number, chatIds: readonly string[]): Parameters<Lab['receive']>[0] {
  const [sender, content] = LINES[number % LINES.length] ?? LINES[0];
  return { chatId: chatIds[number % chatIds.length] ?? '', sender, content };
}
