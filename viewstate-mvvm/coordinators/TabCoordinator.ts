// A tab is the root of a stack. All and Favourites each get one of these.

import type { ChatService } from '../../shared/service/ChatService.ts';
import type { Scene } from '../contracts/Scene.ts';
import { Coordinator, type Transitions } from '../kit/Coordinator.ts';
import { push } from '../kit/Transition.ts';
import type { ChatListViewModel } from '../view-models/ChatListViewModel.ts';
import { ConversationCoordinator } from './ConversationCoordinator.ts';
import { NotFoundCoordinator } from './NotFoundCoordinator.ts';
import { slide, type Link } from './routes.ts';

type TabRoute = Link<'chat' | 'notFound'>;

export class TabCoordinator extends Coordinator<Scene, TabRoute> {
  readonly scene = undefined;

  protected readonly transitions: Transitions<Scene, TabRoute> = {
    chat: ({ chatId }) => push(() => this.conversation(chatId), slide),
    notFound: () => push(() => new NotFoundCoordinator(), slide),
  };

  constructor(
    private readonly service: ChatService,
    private readonly list?: ChatListViewModel,
  ) {
    super();
  }

  /** It starts from what the list knows, so its heading need not wait. From then on, events keep it current. */
  private conversation(chatId: string): ConversationCoordinator {
    const known = { chat: this.list?.chat(chatId), settings: this.list?.settings };
    return new ConversationCoordinator(this.service, chatId, known);
  }
}
