import { useState } from 'react';
import { commands } from '../api/commands';
import type { Atlas } from '../atlas/Atlas';
import { FileDialog } from '../imports/FileDialog';
import { forDataset } from '../imports/options';
import { TextField } from '../ui/Field';
import { NetworkChanges } from './NetworkChanges';

const forNetwork = forDataset({ files: [], options: {}, preview: { kind: 'network', map: { geometry: 'points' } } });

/** Takes a network's next revision from a file, after showing what would change. */
export function NewerFileDialog({ atlas: { dataset, revision }, onClose }: { atlas: Atlas; onClose: () => void }) {
  const [message, setMessage] = useState('');
  const parent = String(revision.number);
  return (
    <FileDialog
      title="Read a newer file"
      action="Store as a revision"
      label="Network file"
      help="Computers are matched by their ids, and keep the values that the file lacks."
      concerns={forNetwork}
      preview={(form) => commands.replaceNetwork(dataset.id, { ...form, parent }, true)}
      store={async (form, fileName) => {
        const fields = { ...form, parent, message: message.trim() || `Read ${fileName}` };
        await commands.replaceNetwork(dataset.id, fields, false);
      }}
      summary={({ changes }) =>
        changes.length > 0 ? <NetworkChanges changes={changes} /> : <p>It holds the same network as now.</p>
      }
      onClose={onClose}
    >
      <TextField label="Message for the history" value={message} onChange={setMessage} />
    </FileDialog>
  );
}
