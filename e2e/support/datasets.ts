/** One chat, `long`, whose messages are of very different heights and start with their number. */
export function mixedHeights(count: number) {
  return {
    chats: [{ id: 'long', title: 'Long', kind: 'group' }],
    messages: Array.from({ length: count }, (_, index) => ({
      id: `m${index}`,
      chatId: 'long',
      sender: index % 3 ? 'Ada' : 'You',
      content: `#${index + 1}.${'\nmore'.repeat([0, 5, 1, 0, 9, 2, 0][index % 7])}`,
      sentAt: new Date(Date.UTC(2025, 0, 1) + index * 2 * 3_600_000).toISOString(),
    })),
  };
}

/** A chat for each title, most recent first, with ids `t0`, `t1`… */
export function titled(...titles: string[]) {
  return {
    chats: titles.map((title, index) => ({ id: `t${index}`, title, kind: 'direct' })),
    messages: titles.map((_, index) => ({
      id: index,
      chatId: `t${index}`,
      sender: 'Ada',
      content: `Hello ${index}`,
      sentAt: new Date(Date.UTC(2025, 0, 1) - index * 60_000).toISOString(),
    })),
  };
}
