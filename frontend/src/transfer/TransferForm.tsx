import { useMutation } from '@tanstack/react-query';
import { ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Notice, SharedBy } from '../api/types';
import { NoticeList } from '../datasets/NoticeList';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Failure } from '../ui/states';

interface Props<Request, Answer> {
  title: string;
  action: string;
  /** Null while the form is not complete. */
  request: Request | null;
  send: (request: Request, preview: boolean) => Promise<Answer>;
  onStored?: (answer: Answer) => void;
  summary?: (preview: Answer) => ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Stores only the very request whose outcome the user has seen. */
export function TransferForm<Request, Answer extends { notices: Notice[] }>(props: Props<Request, Answer>) {
  const { request, send, onStored, summary, children, ...dialog } = props;
  const preview = useMutation({ mutationFn: (asked: Request) => send(asked, true) });
  const isSeen = JSON.stringify(preview.variables) === JSON.stringify(request);
  const shown = isSeen ? preview.data : undefined;
  return (
    <FormDialog
      {...dialog}
      wide
      disabled={!shown}
      onSubmit={async () => {
        const answer = request && (await send(request, false));
        if (answer) onStored?.(answer);
      }}
    >
      {children}
      <div>
        <Button
          icon={ScanSearch}
          disabled={!request}
          busy={preview.isPending}
          onClick={() => request && preview.mutate(request)}
        >
          See how they match
        </Button>
      </div>
      {isSeen && <Failure error={preview.error} />}
      {shown && summary?.(shown)}
      <NoticeList notices={shown?.notices ?? []} />
    </FormDialog>
  );
}

export interface Matching {
  by: SharedBy | null;
  key: string;
}

export const BY_SHAPES: Matching = { by: null, key: '' };

/** How the units of two maps are matched. `columns` are those of either. */
export function MatchingFields({
  columns,
  value,
  onChange,
}: {
  columns: string[];
  value: Matching;
  onChange: (value: Matching) => void;
}) {
  return (
    <div className="pair">
      <SelectField
        label="Match units by"
        help="A column of the finer map may hold the other’s ids."
        none="Their shapes"
        options={[...new Set(columns)]}
        value={value.key}
        onChange={(key) => onChange({ ...value, key })}
      />
      <SelectField
        label="Where they do not nest, go by"
        none="Population, if there is one"
        options={[{ value: 'area', label: 'Area' }]}
        value={value.by ?? ''}
        onChange={(by) => onChange({ ...value, by: by === '' ? null : 'area' })}
      />
    </div>
  );
}
