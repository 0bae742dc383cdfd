// What no server has: the search, the draft being typed, and a fault to show. Actions live beside the state.

import { createStore, type StoreApi } from 'zustand';
import { defaultQuery, type ListQuery } from '../../../shared/model/chatList.ts';
import { joinDraft } from '../../../shared/model/draft.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatService } from '../../../shared/service/ChatService.ts';

interface Draft {
  readonly chatId: string;
  /** Absent until something is typed or heard. Until then the stored draft shows. */
  readonly text?: string;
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
    readonly sendDraft: (chatId: string, text: string) => void;
  };
}

export function createUiStore(service: ChatService, lifetime?: AbortSignal): StoreApi<Ui> {
  return createStore<Ui>()((set, get) => {
    function changeDraft(chatId: string, change: (draft: Draft) => Partial<Draft>): void {
      const { draft } = get();
      if (draft?.chatId === chatId) set({ draft: { ...draft, ...change(draft) } });
    }

    service.subscribe((event) => {
      if (event.type === 'draftChanged') changeDraft(event.chatId, () => ({ text: event.text }));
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
            .catch((error: unknown) => changeDraft(chatId, () => ({ error: describe(error) })));
        },
        sendDraft(chatId, text) {
          set({ draft: { chatId, text: '' } });
          service
            .sendMessage(chatId, text)
            .catch((error: unknown) =>
              changeDraft(chatId, ({ text: typedSince }) =>
                typedSince === undefined ? {} : { text: joinDraft(text, typedSince), error: describe(error) },
              ),
            );
        },
      },
    };
  });
}
