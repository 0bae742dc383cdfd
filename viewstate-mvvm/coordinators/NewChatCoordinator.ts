import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { dismiss } from '../kit/Transition.ts';
import { NewChatViewModel, type NewChatRoute } from '../view-models/NewChatViewModel.ts';

/** Its result is the id of the chat that was made. */
export class NewChatCoordinator extends Coordinator<Scene, NewChatRoute, string> {
  readonly scene: Scene;

  protected readonly transitions: Transitions<Scene, NewChatRoute, string> = {
    created: ({ chatId }) => dismiss(chatId),
    cancelled: () => dismiss(),
  };

  constructor(service: ChatService) {
    super();
    this.scene = { name: 'newChat', viewModel: this.own(new NewChatViewModel(service, this)) };
  }
}
