// By the time that a send is refused, the user may have typed on, left, or left and come back, so the
// message box that sent the text may be gone. This puts the text back into the stored draft.
// It must be the last thing before the app: only there is it known what the app has typed and heard.

import { joinDraft } from '../model/draft.ts';
import type { ChatService } from './ChatService.ts';
import { Listeners } from './Listeners.ts';
import { wrapCalls } from './wrapCalls.ts';

/** A chat's draft, for as long as a send from it has not been answered. */
interface Unsettled {
  draft: string;
  readonly sends: Set<{ readonly text: string; isBack: boolean }>;
}

export function keepRefusedText(service: ChatService, lifetime?: AbortSignal): ChatService {
  const listeners = new Listeners();
  const unsettled = new Map<string, Unsettled>();

  service.subscribe((event) => {
    const chat = event.type === 'draftChanged' && unsettled.get(event.chatId);
    if (chat) {
      chat.draft = event.text;
      // Another tab has gone on with a draft that the failed send never cleared.
      for (const send of chat.sends) send.isBack ||= event.text.includes(send.text);
    }
    listeners.emit(event);
  }, lifetime);

  async function sendMessage(chatId: string, text: string): Promise<void> {
    const chat = unsettled.get(chatId) ?? { draft: '', sends: new Set() };
    const send = { text, isBack: false };
    chat.draft = '';
    chat.sends.add(send);
    unsettled.set(chatId, chat);
    function settle(): void {
      chat.sends.delete(send);
      if (chat.sends.size === 0) unsettled.delete(chatId);
    }
    try {
      await service.sendMessage(chatId, text);
      settle();
    } catch (error) {
      if (!send.isBack) chat.draft = joinDraft(text, chat.draft);
      // If storage is what failed, this fails too, and the service keeps the draft in memory.
      if (!lifetime?.aborted) service.saveDraft(chatId, chat.draft).catch(() => {});
      // After the caller has had its say, since it may put the text back by itself.
      setTimeout(() => {
        settle();
        if (!lifetime?.aborted) listeners.emit({ type: 'draftChanged', chatId, text: chat.draft });
      });
      throw error;
    }
  }

  return {
    ...wrapCalls(service, (_name, _args, call) => call()),
    subscribe: listeners.subscribe,
    sendMessage,
    saveDraft(chatId, text) {
      const chat = unsettled.get(chatId);
      if (chat) chat.draft = text;
      return service.saveDraft(chatId, text);
    },
    loadDraft(chatId, signal) {
      const known = unsettled.get(chatId)?.draft;
      return service
        .loadDraft(chatId, signal)
        .then((stored) => (stored === undefined ? stored : (known ?? stored)));
    },
  };
}
