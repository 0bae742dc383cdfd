// Each service event becomes an action that says what happened. Any slice may respond to it.

import { createAction, prepareAutoBatched, type Middleware, type UnknownAction } from '@reduxjs/toolkit';
import type { Chat } from '../../shared/model/chat.ts';
import type { Message } from '../../shared/model/message.ts';
import type { Settings } from '../../shared/model/settings.ts';
import type { ChatEvent, ChatService } from '../../shared/service/ChatService.ts';

// These two come in crowds. The reducers run for each, but the store tells the views only once a frame.
export const chatChanged = createAction('service/chatChanged', prepareAutoBatched<Chat>());
export const messageChanged = createAction('service/messageChanged', prepareAutoBatched<Message>());
export const draftChanged = createAction<{ chatId: string; text: string }>('service/draftChanged');
export const settingsChanged = createAction<Settings>('service/settingsChanged');
export const faultOccurred = createAction<string>('service/faultOccurred');

export function serviceMiddleware(service: ChatService): Middleware {
  return ({ dispatch }) => {
    service.subscribe((event) => dispatch(toAction(event)));
    return (next) => next;
  };
}

function toAction(event: ChatEvent): UnknownAction {
  switch (event.type) {
    case 'chatChanged':
      return chatChanged(event.chat);
    case 'messageChanged':
      return messageChanged(event.message);
    case 'draftChanged':
      return draftChanged({ chatId: event.chatId, text: event.text });
    case 'settingsChanged':
      return settingsChanged(event.settings);
    case 'faultOccurred':
      return faultOccurred(event.reason);
  }
}
