// The conversation flow runs on its parent's stack, and does not know which tab that is.

import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { pop, popToRoot, push } from '../kit/Transition.ts';
import { ChatDetailViewModel, type ChatDetailRoute, type Known } from '../view-models/ChatDetailViewModel.ts';
import { ComposerViewModel } from '../view-models/ComposerViewModel.ts';
import { ChatInfoCoordinator } from './ChatInfoCoordinator.ts';
import { slide } from './routes.ts';

export class ConversationCoordinator extends Coordinator<Scene, ChatDetailRoute> {
  readonly scene: Scene;
  private readonly detail: ChatDetailViewModel;

  protected readonly transitions: Transitions<Scene, ChatDetailRoute> = {
    info: () => push(() => new ChatInfoCoordinator(this.service, this.chatId, this.detail.chat), slide),
    back: pop,
    list: popToRoot,
  };

  constructor(
    private readonly service: ChatService,
    private readonly chatId: string,
    known?: Known,
  ) {
    super();
    this.detail = this.own(new ChatDetailViewModel(service, this, chatId, known));
    this.scene = {
      name: 'conversation',
      viewModel: this.detail,
      composer: this.own(new ComposerViewModel(service, chatId)),
    };
  }
}
