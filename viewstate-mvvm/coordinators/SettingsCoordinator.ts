import type { Settings } from '../../shared/model/settings.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { dismiss } from '../kit/Transition.ts';
import { SettingsViewModel, type SettingsRoute } from '../view-models/SettingsViewModel.ts';

/** It has no result, since every screen hears of saved settings by event. */
export class SettingsCoordinator extends Coordinator<Scene, SettingsRoute> {
  readonly scene: Scene;

  protected readonly transitions: Transitions<Scene, SettingsRoute> = {
    saved: () => dismiss(),
    cancelled: () => dismiss(),
  };

  constructor(service: ChatService, saved?: Settings) {
    super();
    this.scene = { name: 'settings', viewModel: this.own(new SettingsViewModel(service, this, saved)) };
  }
}
