import type { ReactNode } from 'react';

interface Props {
  readonly children: ReactNode;
  readonly onTryAgain?: () => void;
  readonly onDismiss?: () => void;
}

export function Alert({ children, onTryAgain, onDismiss }: Props): ReactNode {
  return (
    <div className="alert" role="alert">
      <span>{children}</span>
      {onTryAgain && (
        <button type="button" onClick={() => onTryAgain()}>
          Try again
        </button>
      )}
      {onDismiss && (
        <button type="button" onClick={() => onDismiss()}>
          Dismiss
        </button>
      )}
    </div>
  );
}
