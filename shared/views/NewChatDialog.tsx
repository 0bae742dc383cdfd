import { useId, useLayoutEffect, type ReactNode } from 'react';
import { Alert } from './Alert.tsx';
import { Dialog } from './Dialog.tsx';
import { dropHeldKeys, holdKeys } from './heldKeys.ts';

/** After the reply, the app still has to step back through history before it can open the chat. */
const TIME_TO_OPEN_MS = 1000;
/** An app may set `pending` a task after Create, and a key can come in between. */
const TIME_TO_BE_PENDING_MS = 100;

interface Props {
  readonly title: string;
  readonly error: string | undefined;
  /** The chat is being made. Meanwhile `error` is about an earlier try, and is not shown. */
  readonly pending?: boolean;
  readonly onChange: (title: string) => void;
  readonly onCreate: () => void;
  readonly onCancel: () => void;
}

export function NewChatDialog({ title, error, pending, onChange, onCreate, onCancel }: Props): ReactNode {
  const errorId = useId();
  const reason = pending ? undefined : error;

  // What is typed after Create is meant for the new chat's message box, unless the title is refused.
  useLayoutEffect(() => {
    if (!pending) return undefined;
    const stopHolding = holdKeys();
    return () => void setTimeout(stopHolding, TIME_TO_OPEN_MS);
  }, [pending]);
  useLayoutEffect(() => {
    if (reason) dropHeldKeys();
  });
  function create(): void {
    setTimeout(holdKeys(), TIME_TO_BE_PENDING_MS);
    onCreate();
  }

  return (
    <Dialog title="New chat" action="Create" disabled={pending} onSubmit={create} onCancel={onCancel}>
      <label className="field">
        Title
        <input
          dir="auto"
          autoComplete="off"
          value={title}
          aria-invalid={reason !== undefined}
          aria-describedby={reason && errorId}
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      {reason && (
        <div id={errorId}>
          <Alert>{reason}</Alert>
        </div>
      )}
    </Dialog>
  );
}
