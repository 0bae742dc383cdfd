import type { Chat } from '../../shared/model/chat.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { ChatInfoInput, ChatInfoState } from '../contracts/chatInfo.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export interface ChatInfoRoute {
  readonly name: 'back';
}

export class ChatInfoViewModel extends BaseViewModel<ChatInfoState, ChatInfoInput> {
  constructor(
    private readonly service: ChatService,
    private readonly router: Router<ChatInfoRoute>,
    readonly chatId: string,
    /** The chat, if it is known already. After a deep link it is not. */
    chat?: Chat,
  ) {
    super({ chat, missing: false });
    service.subscribe((event) => {
      if (event.type === 'chatChanged' && event.chat.id === chatId)
        this.setState({ chat: event.chat, missing: false });
    }, this.signal);
    if (!chat) void this.load();
  }

  protected override handle(input: ChatInfoInput): void {
    switch (input.type) {
      case 'backPressed':
        return void this.router.trigger({ name: 'back' });
      case 'tryAgainPressed':
        return void this.load();
    }
  }

  private async load(): Promise<void> {
    try {
      const loaded = await this.service.loadChat(this.chatId, this.signal);
      const chat = this.state.chat ?? loaded;
      this.setState({ chat, missing: !chat, error: undefined });
    } catch (error) {
      this.setState({ error: describe(error) });
    }
  }
}
