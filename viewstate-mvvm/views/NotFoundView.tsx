import type { ReactNode } from 'react';
import { NotFound } from '../../shared/views/NotFound.tsx';
import type { NotFoundInput, NotFoundState } from '../contracts/notFound.ts';
import type { ViewModel } from '../kit/ViewModel.ts';

export function NotFoundView({
  viewModel,
}: {
  readonly viewModel: ViewModel<NotFoundState, NotFoundInput>;
}): ReactNode {
  return <NotFound what="Page" onList={() => viewModel.trigger({ type: 'listPressed' })} />;
}
