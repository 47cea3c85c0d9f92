import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { formatTime } from '../text/words';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { FormDialog } from '../ui/FormDialog';
import { Failure } from '../ui/states';
import type { DraftStore, FoundDraft } from './DraftStore';

interface Props<Work extends object> {
  store: DraftStore<Work>;
  /** What a draft changes, after the words "Unsaved changes". */
  describe: (draft: FoundDraft<Work>) => string;
  /** The work is this tab's now. */
  onTaken: (work: Work, version: number) => void;
  /** What to say of a draft of this tab. */
  own?: (version: number) => ReactNode;
}

/** Offers the unsaved work of other tabs, open or closed. */
export function DraftOffers<Work extends object>(props: Props<Work>) {
  const { store, own } = props;
  const drafts = useQuery({ queryKey: ['drafts', store.prefix], queryFn: () => store.findAll(), gcTime: 0 }).data;
  return drafts?.map((draft) => (
    <div key={draft.key} className="stack">
      {draft.holder === 'this-tab' ? own?.(draft.version) : <Offer {...props} draft={draft} />}
    </div>
  ));
}

function Offer<Work extends object>({ store, describe, onTaken, draft }: Props<Work> & { draft: FoundDraft<Work> }) {
  const [deleting, setDeleting] = useState(false);
  const take = useMutation({ mutationFn: () => store.take(draft), onSuccess: (work) => onTaken(work, draft.version) });
  const isInUse = draft.holder === 'open-tab';
  const what = `Unsaved changes ${describe(draft)}${draft.changedAt ? `, last edited ${formatTime(draft.changedAt)}` : ''}.`;
  return (
    <Callout tone={isInUse ? 'plain' : 'warn'} title={isInUse ? 'Another open tab has a draft' : 'A draft is waiting'}>
      <p>{what}</p>
      <div className="row">
        <Button busy={take.isPending} onClick={() => take.mutate()}>
          {draft.holder === 'nobody' ? 'Open the draft' : 'Open a copy'}
        </Button>
        {!isInUse && <Button onClick={() => setDeleting(true)}>Delete…</Button>}
      </div>
      <Failure error={take.error} />
      {deleting && (
        <FormDialog
          title="Delete the draft"
          action="Delete"
          onSubmit={() => store.delete(draft)}
          onClose={() => setDeleting(false)}
        >
          <p>{what} They cannot be brought back.</p>
        </FormDialog>
      )}
    </Callout>
  );
}
