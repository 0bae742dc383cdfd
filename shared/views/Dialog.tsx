import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Notice } from './Alert.tsx';
import { returnFocus } from './Screen.tsx';

interface Props {
  readonly title: string;
  readonly action: string;
  readonly onSubmit: () => void;
  readonly onCancel: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. Escape only asks the app to close it. */
export function Dialog({ title, action, onSubmit, onCancel, children }: Props): ReactNode {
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
          onSubmit();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {/* The app's notice is out of reach behind a dialog. */}
        <Notice value={undefined}>{children}</Notice>
        <div className="actions">
          <button type="button" onClick={() => onCancel()}>
            Cancel
          </button>
          <button type="submit">{action}</button>
        </div>
      </form>
    </dialog>
  );
}
