import type { ChatService } from '../service/ChatService.ts';
import { wrapCalls, type Call } from '../service/wrapCalls.ts';

/**
 * The service as an app gets it: just the `ChatService` interface, with each call reported.
 * A subscription without a signal of its own ends with `lifetime`.
 */
export function observeService(
  service: ChatService,
  lifetime: AbortSignal,
  onCall: (name: Call, args: readonly unknown[], result: Promise<unknown>) => void,
): ChatService {
  const calls = wrapCalls(service, (name, args, call) => {
    const result = call();
    onCall(name, args, result);
    return result;
  });
  return { ...calls, subscribe: (listener, signal = lifetime) => service.subscribe(listener, signal) };
}
