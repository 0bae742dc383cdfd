// The view model has its own copy of the chat and of the settings, and events keep them current.
// The timeline and its paging cursor are hidden state: the view sees only messages to show.

import type { Chat } from '../../shared/model/chat.ts';
import type { Settings } from '../../shared/model/settings.ts';
import { describe } from '../../shared/model/text.ts';
import {
  emptyTimeline,
  shownMessages,
  withMessage,
  withPage,
  type Timeline,
} from '../../shared/model/timeline.ts';
import type { ChatEvent, ChatService } from '../../shared/service/ChatService.ts';
import type { ChatDetailInput, ChatDetailState } from '../contracts/chatDetail.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export type ChatDetailRoute =
  | { readonly name: 'info' }
  | { readonly name: 'back' }
  | { readonly name: 'list' };

/** What the screen before knew already. After a deep link there is no such screen, and these are loaded. */
export interface Known {
  readonly chat?: Chat;
  readonly settings?: Settings;
}

export class ChatDetailViewModel extends BaseViewModel<ChatDetailState, ChatDetailInput> {
  private timeline = emptyTimeline;
  private settings?: Settings;
  /** For the coordinator, which hands it to Chat info. */
  chat?: Chat;

  constructor(
    private readonly service: ChatService,
    private readonly router: Router<ChatDetailRoute>,
    readonly chatId: string,
    { chat, settings }: Known = {},
  ) {
    const header = { title: chat?.title, missing: false, clock24: settings?.clock24 ?? false };
    super({ ...header, messages: [], hasOlder: false, loaded: false, loading: true });
    this.chat = chat;
    this.settings = settings;
    service.subscribe((event) => this.receive(event), this.signal);
    void this.load();
  }

  override dispose(): void {
    super.dispose();
    void this.service.setReading(this.chatId, false);
  }

  protected override handle(input: ChatDetailInput): void {
    switch (input.type) {
      case 'pageWanted':
        return this.state.loading ? undefined : void this.load();
      case 'seenChanged':
        return void this.service.setReading(this.chatId, input.seen);
      case 'retryPressed':
        return void this.service.retryMessage(input.messageId);
      case 'backPressed':
        return void this.router.trigger({ name: 'back' });
      case 'infoPressed':
        return void this.router.trigger({ name: 'info' });
      case 'listPressed':
        return void this.router.trigger({ name: 'list' });
    }
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'messageChanged' && event.message.chatId === this.chatId) {
      this.show(withMessage(this.timeline, event.message));
    }
    if (event.type === 'chatChanged' && event.chat.id === this.chatId) {
      if (this.state.missing) {
        this.show(emptyTimeline); // It has just been made, so its conversation starts now.
        void this.load();
      }
      this.chat = event.chat;
      this.setState({ title: event.chat.title, missing: false });
    }
    if (event.type === 'settingsChanged') {
      this.settings = event.settings;
      this.setState({ clock24: event.settings.clock24 });
    }
  }

  private async load(): Promise<void> {
    this.setState({ loading: true, error: undefined });
    try {
      const request = this.service.loadMessages(this.chatId, this.timeline.older, this.signal);
      const [page] = await Promise.all([request, this.loadHeader()]);
      this.show(withPage(this.timeline, page), { loading: false });
    } catch (error) {
      this.setState({ loading: false, error: describe(error) });
    }
  }

  private async loadHeader(): Promise<void> {
    if (this.chat && this.settings) return;
    const { service, chatId, signal } = this;
    const [chat, settings] = await Promise.all([
      service.loadChat(chatId, signal),
      service.loadSettings(signal),
    ]);
    // An event may have overtaken these replies, and what it told is newer.
    this.chat ??= chat;
    this.settings ??= settings;
    this.setState({ title: this.chat?.title, missing: !this.chat, clock24: this.settings.clock24 });
  }

  private show(timeline: Timeline, change: Partial<ChatDetailState> = {}): void {
    this.timeline = timeline;
    const { older, loaded } = timeline;
    this.setState({ ...change, messages: shownMessages(timeline), hasOlder: older !== undefined, loaded });
  }
}
