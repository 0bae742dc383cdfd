import { createContext, use, type ReactNode } from 'react';
import { handOnFocus } from './handOnFocus.ts';

/** What the alert above the whole app says. No alert within it repeats that. */
export const Notice = createContext<string | undefined>(undefined);

interface Props {
  /** One string. A browser's translation replaces text nodes, and React updates only an only child safely. */
  readonly children: ReactNode;
  readonly onTryAgain?: () => void;
  readonly onDismiss?: () => void;
}

export function Alert({ children, onTryAgain, onDismiss }: Props): ReactNode {
  const notice = use(Notice);
  if (notice && typeof children === 'string' && children.includes(notice)) return null;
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
    <button type="button" ref={handOnFocus} onClick={() => onPress()}>
      {label}
    </button>
  );
}
