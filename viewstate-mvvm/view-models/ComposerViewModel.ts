// The draft has a view model of its own, so that a keystroke renders nothing else.

import { joinDraft } from '../../shared/model/draft.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatEvent, ChatService } from '../../shared/service/ChatService.ts';
import type { ComposerInput, ComposerState } from '../contracts/composer.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';

export class ComposerViewModel extends BaseViewModel<ComposerState, ComposerInput> {
  constructor(
    private readonly service: ChatService,
    readonly chatId: string,
  ) {
    super({});
    service.subscribe((event) => this.receive(event), this.signal);
    void this.load();
  }

  /** For the coordinator: adds shared text to the draft, as soon as there is a draft to add it to. */
  async share(text: string, isWanted = () => true): Promise<void> {
    while (this.state.draft === undefined || this.state.early) await this.nextState();
    if (isWanted()) this.trigger({ type: 'edited', text: joinDraft(this.state.draft, text) });
  }

  override dispose(): void {
    if (this.state.early) void this.service.addToDraft(this.chatId, this.state.early);
    super.dispose();
  }

  protected override handle(input: ComposerInput): void {
    switch (input.type) {
      case 'edited':
        return this.edit(input.text);
      case 'editedEarly':
        return this.setState({ early: input.text });
      case 'sendPressed':
        return this.send(input.isEarly);
      case 'tryAgainPressed':
        return void this.load();
    }
  }

  private receive(event: ChatEvent): void {
    if (event.type === 'draftChanged' && event.chatId === this.chatId) this.setState({ draft: event.text });
    // A chat that was missing has just been made.
    const isWaiting = this.state.draft === undefined && !this.state.error;
    if (event.type === 'chatChanged' && event.chat.id === this.chatId && isWaiting) void this.load();
  }

  private async load(): Promise<void> {
    this.setState({ error: undefined });
    try {
      const stored = await this.service.loadDraft(this.chatId, this.signal);
      this.setState({ draft: this.state.draft ?? stored });
    } catch (error) {
      this.setState({ error: describe(error) });
    }
  }

  private edit(text: string): void {
    this.setState({ draft: text, early: '', error: undefined });
    this.service
      .saveDraft(this.chatId, text)
      .catch((error: unknown) => this.setState({ error: describe(error) }));
  }

  private send(isEarly = false): void {
    const text = isEarly ? this.state.early : this.state.draft;
    this.setState(isEarly ? { early: '' } : { draft: '', error: undefined });
    this.service
      .sendMessage(this.chatId, text ?? '', { keepDraft: isEarly })
      .catch((error: unknown) => this.setState({ error: describe(error) }));
  }

  private nextState(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe(() => resolve(unsubscribe()));
    });
  }
}
