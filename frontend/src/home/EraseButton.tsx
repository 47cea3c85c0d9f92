import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { commands } from '../api/commands';
import type { DatasetSummary } from '../api/types';
import { IconButton } from '../ui/Button';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';

/** It needs only the dataset's name, so it works on one that is too large to open. */
export function EraseButton({ dataset: { id, name } }: { dataset: DatasetSummary }) {
  const [typed, setTyped] = useState<string>();
  return (
    <>
      <IconButton icon={Trash2} label={`Erase ${name}`} onClick={() => setTyped('')} />
      {typed !== undefined && (
        <FormDialog
          title={`Erase ${name}?`}
          action="Erase for good"
          disabled={typed.trim() !== name}
          onSubmit={() => commands.eraseDataset({ dataset: id, name: typed })}
          onClose={() => setTyped(undefined)}
        >
          <p>
            This deletes the dataset with all its plans, versions, runs and reviews, and cannot be undone. Only a record
            of the erasure stays. To hide it instead, archive it on its own page.
          </p>
          <TextField label="Type the dataset's name" required value={typed} onChange={setTyped} />
        </FormDialog>
      )}
    </>
  );
}
