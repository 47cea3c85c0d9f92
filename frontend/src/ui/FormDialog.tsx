import { useMutation } from '@tanstack/react-query';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button';
import { Failure } from './states';

interface Props {
  title: string;
  /** The label of the button that confirms. */
  action: string;
  /** The dialog closes when this succeeds, and shows the error when it fails. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A modal form, open for as long as it is rendered. */
export function FormDialog({ title, action, onSubmit, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const close = () => dialog.current?.close();
  const submit = useMutation({ mutationFn: onSubmit, onSuccess: close });
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          submit.mutate();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        <Failure error={submit.error} />
        <div className="row end">
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" look="primary" busy={submit.isPending}>
            {action}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
