import type { Chat } from '../../shared/model/chat.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { pop } from '../kit/Transition.ts';
import { ChatInfoViewModel, type ChatInfoRoute } from '../view-models/ChatInfoViewModel.ts';
import { ActivityCoordinator } from './ActivityCoordinator.ts';

export class ChatInfoCoordinator extends Coordinator<Scene, ChatInfoRoute> {
  readonly scene: Scene;

  protected readonly transitions: Transitions<Scene, ChatInfoRoute> = { back: pop };

  constructor(service: ChatService, chatId: string, chat?: Chat) {
    super();
    this.scene = {
      name: 'info',
      viewModel: this.own(new ChatInfoViewModel(service, this, chatId, chat)),
      embedded: this.own(new ActivityCoordinator(service, chatId)).scene,
    };
  }
}
