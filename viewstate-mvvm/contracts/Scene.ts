import type { ViewModel } from '../kit/ViewModel.ts';
import type { ChatDetailInput, ChatDetailState } from './chatDetail.ts';
import type { ChatListInput, ChatListState } from './chatList.ts';
import type { ComposerInput, ComposerState } from './composer.ts';
import type { NotFoundInput, NotFoundState } from './notFound.ts';

/** What a coordinator hands to the view layer: which screen, and the view models that drive it. */
export type Scene =
  | { readonly name: 'list'; readonly viewModel: ViewModel<ChatListState, ChatListInput> }
  | {
      readonly name: 'conversation';
      readonly viewModel: ViewModel<ChatDetailState, ChatDetailInput>;
      readonly composer: ViewModel<ComposerState, ComposerInput>;
    }
  | { readonly name: 'notFound'; readonly viewModel: ViewModel<NotFoundState, NotFoundInput> };
