// By the time that a send is refused, the user may have typed on, left, or left and come back, so the
// message box that sent the text may be gone. This puts the text back into the stored draft.
// It must be the last thing before the app: only there is it known what the app has typed and heard.

import { joinDraft } from '../model/draft.ts';
import type { ChatService, SendOptions } from './ChatService.ts';
import { Listeners } from './Listeners.ts';
import { wrapCalls } from './wrapCalls.ts';

/** A chat's draft, for as long as a send from it has not been answered. */
interface Unsettled {
  /** Absent until the app has been given it. */
  draft?: string;
  readonly sends: Set<{ readonly text: string; isBack: boolean }>;
}

export function keepRefusedText(service: ChatService, lifetime?: AbortSignal): ChatService {
  const listeners = new Listeners();
  const unsettled = new Map<string, Unsettled>();
  let additions = 0;

  service.subscribe((event) => {
    const chat = event.type === 'draftChanged' && unsettled.get(event.chatId);
    if (chat) {
      chat.draft = event.text;
      // Another tab has gone on with a draft that the failed send never cleared.
      for (const send of chat.sends) send.isBack ||= event.text.includes(send.text);
    }
    listeners.emit(event);
  }, lifetime);

  async function sendMessage(chatId: string, text: string, options?: SendOptions): Promise<void> {
    const chat: Unsettled = unsettled.get(chatId) ?? { sends: new Set() };
    const send = { text, isBack: false };
    if (!options?.keepDraft) chat.draft = '';
    chat.sends.add(send);
    unsettled.set(chatId, chat);
    function settle(): void {
      chat.sends.delete(send);
      if (chat.sends.size === 0) unsettled.delete(chatId);
    }
    function tell(): void {
      if (chat.draft !== undefined && !lifetime?.aborted)
        listeners.emit({ type: 'draftChanged', chatId, text: chat.draft });
    }
    try {
      await service.sendMessage(chatId, text, options);
      settle();
    } catch (error) {
      if (!lifetime?.aborted) putBack(chatId, chat.draft, send.isBack ? '' : text);
      tell();
      // Once more after the caller has had its say, or one that puts the text back by itself would show it twice.
      setTimeout(() => {
        settle();
        tell();
      });
      throw error;
    }
  }

  function putBack(chatId: string, draft: string | undefined, text: string): void {
    if (draft === undefined) void addToDraft(chatId, text);
    // If storage is what failed, this fails too, and the service keeps the draft in memory.
    else saveDraft(chatId, joinDraft(text, draft)).catch(() => {});
  }

  function saveDraft(chatId: string, text: string): Promise<void> {
    const chat = unsettled.get(chatId);
    if (chat) chat.draft = text;
    return service.saveDraft(chatId, text);
  }

  function addToDraft(chatId: string, text: string): Promise<void> {
    const chat = unsettled.get(chatId);
    if (chat?.draft !== undefined) chat.draft = joinDraft(chat.draft, text);
    additions++;
    return service.addToDraft(chatId, text);
  }

  async function loadDraft(chatId: string, signal?: AbortSignal): Promise<string | undefined> {
    const [known, additionsBefore] = [unsettled.get(chatId)?.draft, additions];
    const stored = await service.loadDraft(chatId, signal);
    // This reply may lack text that was added meanwhile, and the app would save its next edit over that text.
    if (additions !== additionsBefore) return loadDraft(chatId, signal);
    const chat = unsettled.get(chatId);
    if (chat) chat.draft ??= stored;
    return stored === undefined ? stored : (known ?? stored);
  }

  return {
    ...wrapCalls(service, (_name, _args, call) => call()),
    subscribe: listeners.subscribe,
    sendMessage,
    saveDraft,
    addToDraft,
    loadDraft,
  };
}
