import type { ViewModel } from '../kit/ViewModel.ts';
import type { ActivityInput, ActivityState } from './activity.ts';
import type { ChatDetailInput, ChatDetailState } from './chatDetail.ts';
import type { ChatInfoInput, ChatInfoState } from './chatInfo.ts';
import type { ChatListInput, ChatListState } from './chatList.ts';
import type { ComposerInput, ComposerState } from './composer.ts';
import type { NewChatInput, NewChatState } from './newChat.ts';
import type { NotFoundInput, NotFoundState } from './notFound.ts';
import type { SettingsInput, SettingsState } from './settings.ts';

/** What a coordinator hands to the view layer: which screen, and the view models that drive it. */
export type Scene =
  | { readonly name: 'list'; readonly viewModel: ViewModel<ChatListState, ChatListInput> }
  | {
      readonly name: 'conversation';
      readonly viewModel: ViewModel<ChatDetailState, ChatDetailInput>;
      readonly composer: ViewModel<ComposerState, ComposerInput>;
    }
  | {
      readonly name: 'info';
      readonly viewModel: ViewModel<ChatInfoState, ChatInfoInput>;
      readonly embedded: Scene;
    }
  | { readonly name: 'activity'; readonly viewModel: ViewModel<ActivityState, ActivityInput> }
  | { readonly name: 'settings'; readonly viewModel: ViewModel<SettingsState, SettingsInput> }
  | { readonly name: 'newChat'; readonly viewModel: ViewModel<NewChatState, NewChatInput> }
  | { readonly name: 'notFound'; readonly viewModel: ViewModel<NotFoundState, NotFoundInput> };
