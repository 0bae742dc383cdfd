// The root of the tree: the list on one side of a split view, a tab's stack on the other, dialogs above.

import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { redirect, type Route } from '../kit/Router.ts';
import { deepLink, select } from '../kit/Transition.ts';
import { ChatListViewModel, type ChatListRoute } from '../view-models/ChatListViewModel.ts';
import { placeAfter, type Link } from './routes.ts';
import { TabCoordinator } from './TabCoordinator.ts';

type AppRoute = Link<'tab'> | { readonly name: 'openChat'; readonly chatId: string };

export class AppCoordinator extends Coordinator<Scene, AppRoute> {
  readonly scene: Scene;
  private readonly list: ChatListViewModel;

  protected readonly transitions: Transitions<Scene, AppRoute> = {
    tab: () => select(() => new TabCoordinator(this.service)),
    openChat: ({ chatId }) => {
      const chain: [Link<'tab'>, Link<'chat'>] = [
        { name: 'tab', tab: this.list.state.tab },
        { name: 'chat', chatId },
      ];
      return deepLink(chain);
    },
  };

  constructor(private readonly service: ChatService) {
    super();
    this.list = this.own(new ChatListViewModel(service, redirect(this, fromList)));
    this.scene = { name: 'list', viewModel: this.list };
  }

  override didNavigate(routes: readonly Route[]): void {
    const { tab, chatId } = placeAfter(routes);
    this.list.locate(tab, chatId);
  }
}

function fromList(route: ChatListRoute): AppRoute {
  switch (route.name) {
    case 'read':
      return { name: 'openChat', chatId: route.chatId };
    case 'filter':
      return { name: 'tab', tab: route.tab };
    default:
      return { name: 'tab', tab: 'all' };
  }
}
