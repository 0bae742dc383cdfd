import type { ReactNode } from 'react';
import { handOnFocus } from './handOnFocus.ts';

interface Props {
  readonly children: ReactNode;
  readonly onTryAgain?: () => void;
  readonly onDismiss?: () => void;
}

export function Alert({ children, onTryAgain, onDismiss }: Props): ReactNode {
  return (
    <div className="alert" role="alert">
      <span>{children}</span>
      {onTryAgain && button('Try again', onTryAgain)}
      {onDismiss && button('Dismiss', onDismiss)}
    </div>
  );
}

function button(label: string, onPress: () => void): ReactNode {
  return (
    <button
      type="button"
      onClick={({ currentTarget }) => {
        handOnFocus(currentTarget);
        onPress();
      }}
    >
      {label}
    </button>
  );
}
