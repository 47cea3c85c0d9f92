import { useMutation } from '@tanstack/react-query';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './Button';
import { Failure } from './states';

interface Props {
  title: string;
  /** The label of the button that confirms. */
  action: string;
  /** The dialog closes when this succeeds, and shows the error when it fails. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  /** Whether the children already say what went wrong. */
  isExplained?: (error: Error) => boolean;
  /** The form cannot be confirmed yet. */
  disabled?: boolean;
  wide?: boolean;
  children: ReactNode;
}

/** A modal form, open for as long as it is rendered. */
export function FormDialog({ title, action, onSubmit, onClose, isExplained, disabled, wide, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const close = () => dialog.current?.close();
  const submit = useMutation({ mutationFn: onSubmit, onSuccess: close });
  useEffect(() => dialog.current?.showModal(), []);
  // A form must not lie inside another.
  return createPortal(
    <dialog ref={dialog} className={wide ? 'wide' : undefined} aria-labelledby={titleId} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          submit.mutate();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        {submit.error && !isExplained?.(submit.error) && <Failure error={submit.error} />}
        <div className="row end dialog-foot">
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" look="primary" disabled={disabled} busy={submit.isPending}>
            {action}
          </Button>
        </div>
      </form>
    </dialog>,
    document.body,
  );
}
