// The domain store holds what several screens need, once. View models derive from it, and copy nothing.
// `makeAutoObservable` makes fields observable, getters computed values, and functions actions.
// An action that a view passes on as a callback is an arrow function, so that it keeps its `this`.

import { makeAutoObservable, observableRef, observableShallow, runInAction } from 'mobx';
import type { Chat } from '../../../shared/model/chat.ts';
import { defaultSettings, type Settings } from '../../../shared/model/settings.ts';
import { describe } from '../../../shared/model/text.ts';
import type { ChatEvent, ChatService } from '../../../shared/service/ChatService.ts';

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
    makeAutoObservable(this, {
      chats: observableShallow,
      settings: observableRef,
      service: false,
      lifetime: false,
    });
    service.subscribe((event) => this.receive(event), lifetime);
    void this.load();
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

  load = async (): Promise<void> => {
    const { service, lifetime } = this;
    this.error = undefined;
    try {
      const [chats, settings] = await Promise.all([
        service.loadChats(lifetime),
        service.loadSettings(lifetime),
      ]);
      // An action ends at its first `await`, so what follows needs one of its own.
      runInAction(() => {
        for (const chat of chats) this.addIfNew(chat);
        this.settings ??= settings;
        this.loaded = true;
      });
    } catch (cause) {
      runInAction(() => (this.error = describe(cause)));
    }
  };

  async createChat(title: string): Promise<Chat> {
    const chat = await this.service.createChat(title);
    this.addIfNew(chat);
    return chat;
  }

  dismissFault = (): void => {
    this.fault = undefined;
  };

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
