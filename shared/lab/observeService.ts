import type { ChatService } from '../service/ChatService.ts';

type Call = Exclude<keyof ChatService, 'subscribe'>;

/**
 * The service as an app gets it: just the `ChatService` interface, with each call reported.
 * A subscription without a signal of its own ends with `lifetime`.
 */
export function observeService(
  service: ChatService,
  lifetime: AbortSignal,
  onCall: (name: Call, args: readonly unknown[], result: Promise<unknown>) => void,
): ChatService {
  function observed<Args extends unknown[], Result>(name: Call, call: (...args: Args) => Promise<Result>) {
    return (...args: Args): Promise<Result> => {
      const result = call.apply(service, args);
      onCall(name, args, result);
      return result;
    };
  }

  /* oxlint-disable typescript/unbound-method -- `observed` applies each to the service */
  return {
    loadChats: observed('loadChats', service.loadChats),
    loadChat: observed('loadChat', service.loadChat),
    loadMessages: observed('loadMessages', service.loadMessages),
    loadActivity: observed('loadActivity', service.loadActivity),
    loadDraft: observed('loadDraft', service.loadDraft),
    loadSettings: observed('loadSettings', service.loadSettings),
    createChat: observed('createChat', service.createChat),
    sendMessage: observed('sendMessage', service.sendMessage),
    saveDraft: observed('saveDraft', service.saveDraft),
    saveSettings: observed('saveSettings', service.saveSettings),
    retryMessage: observed('retryMessage', service.retryMessage),
    setFavourite: observed('setFavourite', service.setFavourite),
    setReading: observed('setReading', service.setReading),
    subscribe: (listener, signal = lifetime) => service.subscribe(listener, signal),
  };
}
