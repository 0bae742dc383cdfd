import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Notice } from './Alert.tsx';
import { returnFocus } from './Screen.tsx';

interface Props {
  readonly title: string;
  readonly action: string;
  /** The form has nothing to show yet, or has been submitted. Only Cancel can be used. */
  readonly disabled?: boolean;
  readonly onSubmit: () => void;
  readonly onCancel: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. Escape only asks the app to close it. */
export function Dialog({ title, action, disabled = false, onSubmit, onCancel, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const [dialog, opener] = [ref.current, document.activeElement];
    dialog?.showModal();
    return () => {
      dialog?.close();
      returnFocus(opener);
    };
  }, []);

  // A control that is disabled loses the focus. It gets it back, or else the first field does.
  const submitter = useRef<Element>(null);
  useLayoutEffect(() => {
    const target = submitter.current ?? ref.current?.querySelector('input');
    if (!disabled && target instanceof HTMLElement) target.focus();
  }, [disabled]);

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        onCancel();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submitter.current = document.activeElement;
          // At once, so that the form is disabled before a second click can come.
          flushSync(onSubmit);
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {/* The app's notice is out of reach behind a dialog. */}
        <Notice value={undefined}>
          <fieldset role="none" disabled={disabled}>
            {children}
          </fieldset>
        </Notice>
        <div className="actions">
          <button type="button" onClick={() => onCancel()}>
            Cancel
          </button>
          <button type="submit" disabled={disabled}>
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
