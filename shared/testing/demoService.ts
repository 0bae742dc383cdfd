import { demoChats } from '../lab/demoChats.ts';
import { LocalChatService } from '../service/LocalChatService.ts';
import { createMemoryStorage } from '../service/memoryStorage.ts';

/** The real service, on the demo chats in memory. */
export function demoService() {
  return new LocalChatService(createMemoryStorage(demoChats()));
}

/** In memory and without latency, everything under way has ended by the next task. */
export function settled() {
  return new Promise((resolve) => setTimeout(resolve));
}
