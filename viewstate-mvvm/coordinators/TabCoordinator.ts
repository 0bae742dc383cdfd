// A tab is the root of a stack. All and Favourites each get one of these.

import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { push } from '../kit/Transition.ts';
import { ConversationCoordinator } from './ConversationCoordinator.ts';
import { NotFoundCoordinator } from './NotFoundCoordinator.ts';
import { slide, type Link } from './routes.ts';

type TabRoute = Link<'chat' | 'notFound'>;

export class TabCoordinator extends Coordinator<Scene, TabRoute> {
  readonly scene = undefined;

  protected readonly transitions: Transitions<Scene, TabRoute> = {
    chat: ({ chatId }) => push(() => new ConversationCoordinator(this.service, chatId), slide),
    notFound: () => push(() => new NotFoundCoordinator(), slide),
  };

  constructor(private readonly service: ChatService) {
    super();
  }
}
