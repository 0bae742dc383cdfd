// What no server has: the search, the draft being typed, and a fault to show. Actions live beside the state.

import { createStore, type StoreApi } from 'zustand';
import { defaultQuery, type ListQuery } from '../../../shared/model/chatList.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';

interface Draft {
  readonly chatId: string;
  /** Absent until something is typed or heard. Until then the stored draft shows. */
  readonly text?: string;
  /** What is typed before the stored draft has loaded. To save it would overwrite that draft. */
  readonly early?: string;
  readonly error?: string;
}

export interface Ui {
  readonly query: ListQuery;
  readonly fault?: string;
  /** Of the conversation that is open. */
  readonly draft?: Draft;
  readonly actions: {
    readonly setQuery: (query: ListQuery) => void;
    readonly dismissFault: () => void;
    readonly openDraft: (chatId: string) => void;
    readonly closeDraft: () => void;
    readonly editDraft: (chatId: string, text: string) => void;
    readonly typeEarly: (chatId: string, text: string) => void;
    readonly sendDraft: (chatId: string, text: string, isEarly?: boolean) => void;
  };
}

export function createUiStore(service: ChatService, lifetime?: AbortSignal): StoreApi<Ui> {
  return createStore<Ui>()((set, get) => {
    function changeDraft(chatId: string, change: Partial<Draft>): void {
      const { draft } = get();
      if (draft?.chatId === chatId) set({ draft: { ...draft, ...change } });
    }

    service.subscribe((event) => {
      if (event.type === 'draftChanged') changeDraft(event.chatId, { text: event.text });
      if (event.type === 'faultOccurred') set({ fault: event.reason });
    }, lifetime);

    return {
      query: defaultQuery,
      actions: {
        setQuery: (query) => set({ query }),
        dismissFault: () => set({ fault: undefined }),
        openDraft: (chatId) => set({ draft: { chatId } }),
        closeDraft: () => set({ draft: undefined }),
        editDraft(chatId, text) {
          set({ draft: { chatId, text } });
          service
            .saveDraft(chatId, text)
            .catch((error: unknown) => changeDraft(chatId, { error: describe(error) }));
        },
        typeEarly: (chatId, early) => changeDraft(chatId, { early }),
        sendDraft(chatId, text, isEarly) {
          changeDraft(chatId, isEarly ? { early: '' } : { text: '', error: undefined });
          service
            .sendMessage(chatId, text, { keepDraft: isEarly })
            .catch((error: unknown) => changeDraft(chatId, { error: describe(error) }));
        },
      },
    };
  });
}
