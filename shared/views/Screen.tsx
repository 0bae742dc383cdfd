import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { icon } from './icon.tsx';

interface Props {
  readonly kind: 'conversation' | 'info' | 'not-found';
  /** Undefined while it loads. */
  readonly title: string | undefined;
  readonly onBack?: () => void;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

/** A screen on the stack. It takes the focus when it appears, and hands it back when it goes. */
export function Screen({ kind, title, onBack, action, children }: Props): ReactNode {
  const screen = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    // On a touch screen the message box would raise a keyboard over the messages.
    const box = matchMedia('(pointer: coarse)').matches ? null : screen.current?.querySelector('textarea');
    (box ?? screen.current?.querySelector('h1'))?.focus({ preventScroll: true });
    return () => returnFocus(opener);
  }, []);

  return (
    <section className={`screen ${kind}`} ref={screen}>
      <header>
        {onBack && (
          <button type="button" className="round" aria-label="Back" onClick={() => onBack()}>
            {icon('back')}
          </button>
        )}
        <h1 tabIndex={-1}>
          <bdi>{title ?? <span className="unseen">Loading…</span>}</bdi>
        </h1>
        {action}
      </header>
      {children}
    </section>
  );
}

/** Once the commit is done, and unless something else has the focus: to `opener`, or to the top screen. */
export function returnFocus(opener: Element | null): void {
  queueMicrotask(() => {
    for (const target of [opener, document.querySelector('.screen:last-child h1')]) {
      const lost = document.activeElement === document.body;
      if (lost && target instanceof HTMLElement) target.focus({ preventScroll: true });
    }
  });
}
