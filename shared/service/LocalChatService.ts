// The ChatService that runs in the page: storage, a simulated network, and news from other tabs.

import { activityStart, countByDay, type Activity } from '../model/activity.ts';
import type { Chat } from '../model/chat.ts';
import { byRecency } from '../model/chatList.ts';
import type { Dataset } from '../model/dataset.ts';
import { refuse, textProblem } from '../model/limits.ts';
import { YOU, type Message, type Position } from '../model/message.ts';
import type { Settings } from '../model/settings.ts';
import { describe } from '../model/text.ts';
import { PAGE_SIZE, type Page } from '../model/timeline.ts';
import { addition, newChat, type NewMessage } from './changes.ts';
import type { ChatEvent, ChatService } from './ChatService.ts';
import type { ChatStorage } from './ChatStorage.ts';
import { Listeners } from './Listeners.ts';
import { SimulatedNetwork } from './network.ts';
import type { News, OtherTabs } from './otherTabs.ts';
import { Outbox } from './Outbox.ts';

interface Options {
  readonly tabs?: OtherTabs;
  /** Told of work that goes on after the call that began it. */
  readonly onBackgroundWork?: (work: Promise<unknown>) => void;
  /** Told when all the data has been replaced, or may have been, here or in another tab. */
  readonly onReplaced?: () => void;
}

export class LocalChatService implements ChatService {
  readonly network = new SimulatedNetwork();
  private readonly listeners = new Listeners();
  private readonly reading = new Set<string>();
  private readonly outbox: Outbox;
  /** Drafts that storage has not taken, so that a full disk does not cost the user their text. */
  private readonly unsavedDrafts = new Map<string, string>();
  private draftEdits = 0;

  constructor(
    private readonly storage: ChatStorage,
    private readonly options: Options = {},
  ) {
    this.outbox = new Outbox(
      storage,
      this.network,
      (message) => this.publish({ message }),
      (message) => this.emit({ type: 'messageChanged', message }),
    );
    if (!options.tabs) return;
    options.tabs.listen((news) => void this.inBackground(this.catchUp(news)));
    this.rescueAll();
  }

  async loadChats(signal?: AbortSignal): Promise<readonly Chat[]> {
    return (await unlessAborted(this.storage.chats(), signal)).sort(byRecency);
  }

  loadChat(chatId: string, signal?: AbortSignal): Promise<Chat | undefined> {
    return unlessAborted(this.storage.chat(chatId), signal);
  }

  async loadMessages(chatId: string, before?: Position, signal?: AbortSignal): Promise<Page> {
    const [found] = await Promise.all([
      unlessAborted(this.storage.messagesBefore(chatId, before, PAGE_SIZE + 1), signal),
      this.network.trip(signal),
      before ?? this.tellOfUnsent(chatId),
    ]);
    const first = found.length > PAGE_SIZE ? found[1] : undefined;
    return { messages: found.slice(-PAGE_SIZE), older: first && { id: first.id, sentAt: first.sentAt } };
  }

  async loadActivity(chatId: string, signal?: AbortSignal): Promise<Activity> {
    await this.network.trip(signal);
    const chat = await this.loadChat(chatId, signal);
    if (!chat?.preview) return [];
    const start = activityStart(chat.activeAt);
    return countByDay(await unlessAborted(this.storage.timesSince(chatId, start), signal), start);
  }

  async loadDraft(chatId: string, signal?: AbortSignal): Promise<string | undefined> {
    const stored = await unlessAborted(this.storage.draft(chatId), signal);
    return this.unsavedDrafts.get(chatId) ?? stored;
  }

  loadSettings(signal?: AbortSignal): Promise<Settings> {
    return unlessAborted(this.storage.settings(), signal);
  }

  async createChat(title: string): Promise<Chat> {
    refuse(textProblem('title', title.trim()));
    const chat = await this.storage.addChat((takenIds, counts) => newChat(title.trim(), takenIds, counts));
    this.publish({ chat });
    return chat;
  }

  async sendMessage(chatId: string, content: string): Promise<void> {
    this.draftEdits++;
    const stored = this.add({ chatId, sender: YOU, content }, 'outgoing');
    this.deliver(stored);
    await stored;
    this.draftStored(chatId);
  }

  async saveDraft(chatId: string, text: string): Promise<void> {
    this.draftEdits++;
    try {
      await this.storage.putDraft(chatId, text);
    } catch (error) {
      this.unsavedDrafts.set(chatId, text);
      throw error;
    }
    this.draftStored(chatId);
  }

  async saveSettings(changes: Partial<Settings>): Promise<void> {
    const settings = await this.storage.putSettings(changes);
    this.emit({ type: 'settingsChanged', settings });
    this.options.tabs?.tell({ settings: true });
  }

  retryMessage(messageId: number): Promise<void> {
    const reopened = this.outbox.reopen(messageId);
    this.deliver(reopened);
    return this.inBackground(reopened);
  }

  setFavourite(chatId: string, favourite: boolean): Promise<void> {
    return this.updateChat(chatId, (chat) =>
      chat.favourite === favourite ? undefined : { ...chat, favourite },
    );
  }

  async setReading(chatId: string, reading: boolean): Promise<void> {
    if (!reading) return void this.reading.delete(chatId);
    this.reading.add(chatId);
    await this.updateChat(chatId, (chat) => (chat.unread ? { ...chat, unread: 0 } : undefined));
  }

  subscribe(listener: (event: ChatEvent) => void, signal?: AbortSignal): void {
    this.listeners.subscribe(listener, signal);
  }

  /** For the lab and tests: someone else writes. */
  async receive(message: NewMessage): Promise<void> {
    await this.add(message, this.reading.has(message.chatId) || message.sender === YOU ? 'read' : 'unread');
  }

  /** For the lab and tests: replaces all data, all or nothing. */
  async replaceAll(dataset: Dataset): Promise<void> {
    await this.storage.replaceAll(dataset);
    this.replaced();
    this.options.tabs?.tell({ replaced: true });
  }

  /** For start-up: the page has slept in the browser's history, and has heard nothing from other tabs. */
  wake(): void {
    if (!this.options.tabs) return;
    this.reading.clear();
    this.rescueAll();
    this.options.onReplaced?.();
  }

  private async tellOfUnsent(chatId: string): Promise<void> {
    for (const message of await this.storage.unsent(chatId)) this.emit({ type: 'messageChanged', message });
  }

  private async add(message: NewMessage, kind: 'outgoing' | 'read' | 'unread'): Promise<Message> {
    refuse(textProblem('message', message.content));
    const added = await this.storage.addMessage(message.chatId, (chat, counts) =>
      addition(message, kind, chat, counts),
    );
    this.publish(added);
    return added.message;
  }

  private replaced(): void {
    this.reading.clear();
    this.unsavedDrafts.clear();
    this.options.onReplaced?.();
  }

  private draftStored(chatId: string): void {
    this.unsavedDrafts.delete(chatId);
    this.options.tabs?.tell({ draftOf: chatId });
  }

  /** Delivers a message once it is stored. A failure to store it is the caller's to report. */
  private deliver(stored: Promise<Message | undefined>): void {
    const delivery = stored.then(
      (message) => message && this.outbox.deliver(message),
      () => {},
    );
    this.options.tabs?.whileSending(delivery);
    void this.inBackground(delivery);
  }

  private rescueAll(): void {
    // If this read fails, so do the app's own, and they say why.
    const sending = this.storage.outbox().catch(() => []);
    void this.inBackground(sending.then((ids) => this.rescue(ids)));
  }

  /** These messages are being sent by another tab. If it closes first, they must not stay `sending`. */
  private rescue(ids: readonly number[]): void {
    if (ids.length === 0) return;
    void this.options.tabs
      ?.sendsEnded()
      .then(() => this.inBackground(Promise.all(ids.map((id) => this.outbox.abandon(id)))));
  }

  private updateChat(chatId: string, change: (chat: Chat) => Chat | undefined): Promise<void> {
    return this.inBackground(
      this.storage.updateChat(chatId, change).then((chat) => chat && this.publish({ chat })),
    );
  }

  private async catchUp({ chatId, messageId, draftOf, settings, replaced }: News): Promise<void> {
    if (replaced) this.replaced();
    if (settings) this.emit({ type: 'settingsChanged', settings: await this.storage.settings() });
    if (draftOf !== undefined) {
      const edits = this.draftEdits;
      const text = (await this.storage.draft(draftOf)) ?? '';
      // Typing here during the read is stored after it, and so is the newer text. Text that the disk
      // refused is nowhere else, and the other tab has not seen it.
      if (edits === this.draftEdits && !this.unsavedDrafts.has(draftOf))
        this.emit({ type: 'draftChanged', chatId: draftOf, text });
    }
    const message = messageId === undefined ? undefined : await this.storage.message(messageId);
    if (message) this.emit({ type: 'messageChanged', message });
    if (message?.status === 'sending') this.rescue([message.id]);
    const chat = chatId === undefined ? undefined : await this.storage.chat(chatId);
    if (chat) this.emit({ type: 'chatChanged', chat });
    if (chat?.unread && this.reading.has(chat.id)) await this.setReading(chat.id, true);
  }

  private publish({ chat, message }: { chat?: Chat; message?: Message }): void {
    if (message) this.emit({ type: 'messageChanged', message });
    if (chat) this.emit({ type: 'chatChanged', chat });
    this.options.tabs?.tell({ chatId: chat?.id, messageId: message?.id });
  }

  private emit(event: ChatEvent): void {
    this.listeners.emit(event);
  }

  private inBackground(work: Promise<unknown>): Promise<void> {
    const reported = work.then(
      () => {},
      (error: unknown) => this.emit({ type: 'faultOccurred', reason: describe(error) }),
    );
    this.options.onBackgroundWork?.(reported);
    return reported;
  }
}

async function unlessAborted<T>(read: Promise<T>, signal?: AbortSignal): Promise<T> {
  const result = await read;
  signal?.throwIfAborted();
  return result;
}
