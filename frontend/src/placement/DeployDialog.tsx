import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import { useWorkbench } from '../plans/workbench';
import { DownloadButtons } from '../ui/DownloadButtons';
import { SelectField } from '../ui/Field';
import { Dialog } from '../ui/Dialog';
import { placesCopies } from './questions';
import { Transfers } from './Transfers';

export const PLACEMENT_FORMATS = [
  { name: 'csv', label: 'Placement table (CSV)' },
  { name: 'ansible', label: 'Ansible inventory' },
];

/** The files that put the version on screen into practice. */
export function DeployDialog({ onClose }: { onClose: () => void }) {
  const { at, atlas, version, editor } = useWorkbench();
  const [from, setFrom] = useState('');
  const others = (useQuery(queries.timeline(at.plan)).data ?? []).filter(
    ({ number, problem }) => number !== at.version && placesCopies(problem),
  );
  return (
    <Dialog title={`Deploy version ${at.version}`} onClose={onClose}>
      <p className="muted">
        These are files to review and run yourself. Bailiwick calls none of your servers.
        {editor.isDirty && ' They do not hold your unsaved changes.'}
      </p>
      <DownloadButtons formats={PLACEMENT_FORMATS} fetch={(format) => commands.exportPlacement(at, format)} />
      <h3>Copies and deletions</h3>
      <SelectField
        label="What is in place now"
        none={version?.placesFiles ? 'The copies that the catalogue lists' : 'The existing and kept replicas'}
        options={others.map(({ number, message }) => ({
          value: String(number),
          label: `Version ${number}: ${message}`,
        }))}
        value={from}
        onChange={setFrom}
      />
      <Transfers atlas={atlas} from={from === '' ? null : { plan: at.plan, version: Number(from) }} to={at} />
    </Dialog>
  );
}
