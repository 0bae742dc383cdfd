import type { NotFoundInput, NotFoundState } from '../contracts/notFound.ts';
import { BaseViewModel } from '../kit/BaseViewModel.ts';
import type { Router } from '../kit/Router.ts';

export interface NotFoundRoute {
  readonly name: 'list';
}

export class NotFoundViewModel extends BaseViewModel<NotFoundState, NotFoundInput> {
  constructor(private readonly router: Router<NotFoundRoute>) {
    super({});
  }

  protected override handle(): void {
    void this.router.trigger({ name: 'list' });
  }
}
