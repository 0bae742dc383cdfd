import { placeAt } from '../model/place.ts';
import type { ChatEvent } from '../service/ChatService.ts';
import type { Jitter } from '../service/Jitter.ts';
import type { PageService } from '../service/PageService.ts';
import { chatter } from './chatter.ts';
import { checkNetworkChange, type NetworkChange, type NetworkState } from './conditions.ts';
import { demoChats } from './demoChats.ts';
import type { PendingWork } from './PendingWork.ts';
import type { StreamOutcome, StreamPlan } from './stream.ts';

/** `window.lab`: the world outside the app, for people, tests and the benchmark to drive. */
export interface Lab {
  receive(message: { chatId: string; sender: string; content: string; sentAt?: string }): Promise<void>;
  stream(plan: StreamPlan): Promise<StreamOutcome>;
  setNetwork(conditions: NetworkChange): Promise<void>;
  load(dataset: unknown): Promise<{ chats: number; messages: number; skipped: number }>;
  reset(): Promise<void>;
  settled(): Promise<void>;
  /** What `settled` would wait for now. */
  pending(): string[];
}

declare global {
  interface Window {
    lab: Lab;
    /** Set from outside, before start-up, to hear of each call that the app makes, and each event that it is sent. */
    onServiceCall?: (name: string, args: readonly unknown[]) => void;
    onServiceEvent?: (event: ChatEvent) => void;
  }
}

// Only the lab reads datasets, so an app's first load does not carry the parser.
let parser: Promise<typeof import('../model/parseDataset.ts')> | undefined;
const loadParser = (): NonNullable<typeof parser> => (parser ??= import('../model/parseDataset.ts'));

export function createLab(
  ready: () => Promise<PageService>,
  jitter: Jitter,
  work: PendingWork,
  root: Node,
  onNetwork: (state: NetworkState) => void,
): Lab {
  function run<T>(name: keyof Lab, action: (service: PageService) => Promise<T>): Promise<T> {
    const result = ready().then(action);
    work.track(result, () => `lab.${name}()`);
    return result;
  }

  return {
    receive: (message) =>
      run('receive', async (service) => service.receive((await loadParser()).parseIncoming(message))),
    stream: (plan) =>
      run('stream', async (service) => {
        const { recipientOf, stream } = await import('./stream.ts');
        const ids = (await service.loadChats()).map(({ id }) => id);
        const openId = ids.find((id) => id === placeAt(location.hash.slice(1)).chatId);
        const otherIds = ids.filter((id) => id !== openId);
        return stream(plan, (number) => {
          const { chatId, sender, content } = chatter(number, [recipientOf(number, openId, otherIds)]);
          // Joined into one flat string, as from a socket. V8 keeps a template's parts for as long as it sees fit.
          return service.receive({ chatId, sender, content: [content, `(${number})`].join(' ') });
        });
      }),
    setNetwork: (conditions) =>
      run('setNetwork', async ({ network }) => {
        checkNetworkChange(conditions);
        const { latencyMs = network.conditions.latencyMs, offline = network.conditions.offline } = conditions;
        network.conditions = { latencyMs, offline };
        jitter.ms = conditions.jitterMs ?? jitter.ms;
        if (conditions.seed !== undefined) jitter.seed(conditions.seed);
        onNetwork({ latencyMs, offline, jitterMs: jitter.ms });
      }),
    load: (input) =>
      run('load', async (service) => {
        const { chats, messages, skipped } = (await loadParser()).parseDataset(input);
        await service.replaceAll({ chats, messages });
        return { chats: chats.length, messages: messages.length, skipped };
      }),
    reset: () => run('reset', (service) => service.replaceAll(demoChats())),
    settled: () => work.settled(root),
    pending: () => work.list(),
  };
}
