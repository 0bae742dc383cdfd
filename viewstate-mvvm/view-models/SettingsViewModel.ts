import type { Settings } from '../../shared/model/settings.ts';
import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { SettingsInput, SettingsState } from '../contracts/settings.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export type SettingsRoute = { readonly name: 'saved' } | { readonly name: 'cancelled' };

export class SettingsViewModel extends BaseViewModel<SettingsState, SettingsInput> {
  private changes: Partial<Settings> = {};

  constructor(
    private readonly service: ChatService,
    private readonly router: Router<SettingsRoute>,
    /** The saved settings, if they are known already. After a deep link they are not. */
    settings?: Settings,
  ) {
    super({ settings });
    service.subscribe((event) => event.type === 'settingsChanged' && this.show(event.settings), this.signal);
    if (settings) return;
    service.loadSettings(this.signal).then(
      // An event may have overtaken this reply, and what it told is newer.
      (loaded) => this.show(this.state.settings ?? loaded),
      (error: unknown) => this.setState({ error: describe(error) }),
    );
  }

  protected override handle(input: SettingsInput): void {
    switch (input.type) {
      case 'edited':
        this.changes = { ...this.changes, ...input.settings };
        return this.state.settings && this.show(this.state.settings);
      case 'savePressed':
        return void this.save();
      case 'cancelPressed':
        return void this.router.trigger({ name: 'cancelled' });
    }
  }

  private show(saved: Settings): void {
    this.setState({ settings: { ...saved, ...this.changes } });
  }

  private async save(): Promise<void> {
    this.setState({ pending: true });
    try {
      await this.service.saveSettings(this.changes);
      await this.router.trigger({ name: 'saved' });
    } catch (error) {
      this.setState({ pending: false, error: describe(error) });
    }
  }
}
