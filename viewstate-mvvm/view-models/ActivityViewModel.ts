// A load is a method that sets state. The view model's signal aborts it when the coordinator lets go.

import { describe } from '../../shared/model/text.ts';
import type { ChatService } from '../../shared/service/ChatService.ts';
import type { ActivityInput, ActivityState } from '../contracts/activity.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';

export class ActivityViewModel extends BaseViewModel<ActivityState, ActivityInput> {
  constructor(
    private readonly service: ChatService,
    private readonly chatId: string,
  ) {
    super({});
    void this.load();
  }

  protected override handle(): void {
    void this.load();
  }

  private async load(): Promise<void> {
    this.setState({ error: undefined });
    try {
      this.setState({ activity: await this.service.loadActivity(this.chatId, this.signal) });
    } catch (error) {
      this.setState({ error: describe(error) });
    }
  }
}
