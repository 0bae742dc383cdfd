// The domain store holds what several screens need, once. View models derive from it, and copy nothing.
// `makeAutoObservable` makes fields observable, getters computed values, methods actions, and generators flows.
// `autoBind` lets a view pass a method on as a callback.

import { makeAutoObservable, observableRef, observableShallow } from 'mobx';
import type { Chat } from '../../../shared/model/chat.ts';
import { defaultSettings, type Settings } from '../../../shared/model/settings.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatEvent, ChatService } from '../../../shared/service/ChatService.ts';
import type { Flow } from './Flow.ts';

export class ChatStore {
  readonly chats = new Map<string, Chat>();
  settings?: Settings;
  loaded = false;
  error?: string;
  fault?: string;

  constructor(
    readonly service: ChatService,
    readonly lifetime?: AbortSignal,
  ) {
    // The service replaces a chat or the settings whole, so MobX need not look inside them.
    makeAutoObservable(
      this,
      {
        chats: observableShallow,
        settings: observableRef,
        service: false,
        lifetime: false,
      },
      { autoBind: true },
    );
    service.subscribe((event) => this.receive(event), lifetime);
    this.load();
  }

  get allChats(): readonly Chat[] {
    return [...this.chats.values()];
  }

  get clock24(): boolean {
    return (this.settings ?? defaultSettings).clock24;
  }

  get hideGroups(): boolean {
    return (this.settings ?? defaultSettings).hideGroups;
  }

  *load(): Flow<[readonly Chat[], Settings]> {
    const { service, lifetime } = this;
    this.error = undefined;
    try {
      const [chats, settings] = yield Promise.all([
        service.loadChats(lifetime),
        service.loadSettings(lifetime),
      ]);
      for (const chat of chats) this.addIfNew(chat);
      this.settings ??= settings;
      this.loaded = true;
    } catch (cause) {
      this.error = describe(cause);
    }
  }

  async createChat(title: string): Promise<Chat> {
    const chat = await this.service.createChat(title);
    this.addIfNew(chat);
    return chat;
  }

  dismissFault(): void {
    this.fault = undefined;
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'chatChanged') this.chats.set(event.chat.id, event.chat);
    if (event.type === 'settingsChanged') this.settings = event.settings;
    if (event.type === 'faultOccurred') this.fault = event.reason;
  }

  /** For a chat from a reply. An event may have overtaken the reply, and what it told is newer. */
  private addIfNew(chat: Chat): void {
    if (!this.chats.has(chat.id)) this.chats.set(chat.id, chat);
  }
}
