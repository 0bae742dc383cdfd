import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { popToRoot } from '../kit/Transition.ts';
import { NotFoundViewModel, type NotFoundRoute } from '../view-models/NotFoundViewModel.ts';

export class NotFoundCoordinator extends Coordinator<Scene, NotFoundRoute> {
  readonly scene: Scene = { name: 'notFound', viewModel: this.own(new NotFoundViewModel(this)) };

  protected readonly transitions: Transitions<Scene, NotFoundRoute> = { list: popToRoot };
}
