/** A chat's key in a lookup table. Ids come from URLs and files, and a bare `constructor` would not be safe. */
export function chatKey(chatId: string): string {
  return `#${chatId}`;
}
