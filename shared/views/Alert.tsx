import { createContext, use, type ReactNode, type Ref } from 'react';
import { handOnFocus, keepFocusOnRetry } from './handOnFocus.ts';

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
      {onTryAgain && button('Try again', onTryAgain, keepFocusOnRetry)}
      {onDismiss && button('Dismiss', onDismiss, handOnFocus)}
    </div>
  );
}

function button(label: string, onPress: () => void, ref: Ref<HTMLButtonElement>): ReactNode {
  return (
    <button type="button" ref={ref} onClick={() => onPress()}>
      {label}
    </button>
  );
}
