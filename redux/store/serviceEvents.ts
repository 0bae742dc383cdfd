// Each service event becomes an action that says what happened. Any slice may respond to it.

import { createAction, type Dispatch, type UnknownAction } from '@reduxjs/toolkit';
import type { Chat } from '../../shared/model/chat.ts';
import type { Message } from '../../shared/model/message.ts';
import type { Settings } from '../../shared/model/settings.ts';
import type { ChatEvent, ChatService } from '../../shared/service/ChatService.ts';

export const chatChanged = createAction<Chat>('service/chatChanged');
export const messageChanged = createAction<Message>('service/messageChanged');
export const draftChanged = createAction<{ chatId: string; text: string }>('service/draftChanged');
export const settingsChanged = createAction<Settings>('service/settingsChanged');
export const faultOccurred = createAction<string>('service/faultOccurred');

export function listenToService(service: ChatService, dispatch: Dispatch): void {
  service.subscribe((event) => dispatch(toAction(event)));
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
