// The view model reports how the dialog ended. What happens next is for whoever presented it.

import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { NewChatInput, NewChatState } from '../contracts/newChat.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export type NewChatRoute =
  | { readonly name: 'created'; readonly chatId: string }
  | { readonly name: 'cancelled' };

export class NewChatViewModel extends BaseViewModel<NewChatState, NewChatInput> {
  constructor(
    private readonly service: ChatService,
    private readonly router: Router<NewChatRoute>,
  ) {
    super({ title: '' });
  }

  protected override handle(input: NewChatInput): void {
    switch (input.type) {
      case 'edited':
        return this.setState({ title: input.title, error: undefined });
      case 'createPressed':
        return void this.create();
      case 'cancelPressed':
        return void this.router.trigger({ name: 'cancelled' });
    }
  }

  private async create(): Promise<void> {
    if (this.state.pending) return;
    this.setState({ pending: true });
    try {
      const chat = await this.service.createChat(this.state.title);
      await this.router.trigger({ name: 'created', chatId: chat.id });
    } catch (error) {
      this.setState({ pending: false, error: describe(error) });
    }
  }
}
