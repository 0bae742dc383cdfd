import { demoChats } from '../lab/demoChats.ts';
import { LocalChatService } from '../service/LocalChatService.ts';
import { createMemoryStorage } from '../service/memoryStorage.ts';
import { wrapCalls } from '../service/wrapCalls.ts';

/** The real service, on the demo chats in memory. It can be spread, as what an app is given can. */
export function demoService() {
  const service = new LocalChatService(createMemoryStorage(demoChats()));
  const calls = wrapCalls(service, (_name, _args, call) => call());
  return Object.assign(service, calls, { subscribe: service.subscribe.bind(service) });
}

/** In memory and without latency, everything under way has ended by the next task. */
export function settled() {
  return new Promise((resolve) => setTimeout(resolve));
}
