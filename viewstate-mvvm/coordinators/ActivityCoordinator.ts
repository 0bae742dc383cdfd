// An embedded flow: it has no routes and no URL, loads by itself, and can be disposed apart from its host.

import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator } from '../kit/Coordinator.ts';
import { ActivityViewModel } from '../view-models/ActivityViewModel.ts';

export class ActivityCoordinator extends Coordinator<Scene, never> {
  readonly scene: Scene;

  protected readonly transitions = {};

  constructor(service: ChatService, chatId: string) {
    super();
    this.scene = { name: 'activity', viewModel: this.own(new ActivityViewModel(service, chatId)) };
  }
}
