import { Component, type ReactNode } from 'react';
import { describe } from '../model/text.ts';
import { Alert } from './Alert.tsx';

interface State {
  readonly crash?: string;
}

export class CrashBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { crash: describe(error) };
  }

  override render(): ReactNode {
    if (this.state.crash === undefined) return this.props.children;
    return <Alert onTryAgain={() => location.reload()}>{`Something went wrong. ${this.state.crash}`}</Alert>;
  }
}
