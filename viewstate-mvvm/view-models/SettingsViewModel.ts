import type { Settings } from '../../shared/model/settings.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { SettingsInput, SettingsState } from '../contracts/settings.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export type SettingsRoute =
  | { readonly name: 'saved'; readonly settings: Settings }
  | { readonly name: 'cancelled' };

export class SettingsViewModel extends BaseViewModel<SettingsState, SettingsInput> {
  private edited = false;

  constructor(
    private readonly service: ChatService,
    private readonly router: Router<SettingsRoute>,
  ) {
    super({});
    const showSaved = (settings: Settings): void => this.setState(this.edited ? {} : { settings });
    service.subscribe((event) => event.type === 'settingsChanged' && showSaved(event.settings), this.signal);
    service
      .loadSettings(this.signal)
      .then(showSaved, (error: unknown) => this.setState({ error: describe(error) }));
  }

  protected override handle(input: SettingsInput): void {
    switch (input.type) {
      case 'edited':
        this.edited = true;
        return this.setState({ settings: input.settings });
      case 'savePressed':
        return this.state.settings && void this.save(this.state.settings);
      case 'cancelPressed':
        return void this.router.trigger({ name: 'cancelled' });
    }
  }

  private async save(settings: Settings): Promise<void> {
    try {
      await this.service.saveSettings(settings);
      await this.router.trigger({ name: 'saved', settings });
    } catch (error) {
      this.setState({ error: describe(error) });
    }
  }
}
