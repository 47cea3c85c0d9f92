import { useQuery } from '@tanstack/react-query';
import { Paperclip } from 'lucide-react';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { FileCatalogue } from '../api/types';
import { NoticeList } from '../datasets/NoticeList';
import { useWorkbench } from '../plans/workbench';
import type { ParameterProps } from '../runs/parameters';
import { formatBytes } from '../text/numbers';
import { counted } from '../text/words';
import { Button } from '../ui/Button';
import { Field, SelectField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';

const GIVEN = 'given';

/** One of the dataset's catalogues of files, or a new one. */
export function CatalogueField({ spec, value, onChange }: ParameterProps) {
  const { plan } = useWorkbench();
  const catalogues = useQuery(queries.fileCatalogues(plan.dataset)).data ?? [];
  const [isUploading, setUploading] = useState(false);
  const given = Array.isArray(value) ? value.length : 0;
  const id = value && typeof value === 'object' && 'fileCatalogue' in value ? value.fileCatalogue : undefined;
  return (
    <div className="stack tight">
      <SelectField
        label={spec.label}
        help={spec.help}
        required={spec.required}
        none={catalogues.length > 0 ? 'Choose a catalogue…' : 'Upload a catalogue first'}
        options={[
          ...(given > 0 ? [{ value: GIVEN, label: `The ${counted(given, 'file')} given before` }] : []),
          ...catalogues.map((each) => ({
            value: String(each.id),
            label: `${each.name} (${counted(each.fileCount, 'file')}, ${formatBytes(each.bytes)})`,
          })),
        ]}
        value={given > 0 ? GIVEN : String(id ?? '')}
        onChange={(chosen) => onChange(chosen === '' ? null : { fileCatalogue: Number(chosen) })}
      />
      <div>
        <Button icon={Paperclip} onClick={() => setUploading(true)}>
          Upload a catalogue
        </Button>
      </div>
      <NoticeList notices={catalogues.find((each) => each.id === id)?.notices ?? []} />
      {isUploading && (
        <CatalogueDialog
          onStored={(stored) => onChange({ fileCatalogue: stored.id })}
          onClose={() => setUploading(false)}
        />
      )}
    </div>
  );
}

const TABLES = [
  {
    part: 'file',
    label: 'Files and their sizes',
    help: 'Columns file and size, such as 40GB. If you like, minCopies and maxCopies.',
  },
  {
    part: 'copies',
    label: 'Where they are today (optional)',
    help: 'Columns file and host, with a row for each copy. A copy with pinned = yes stays.',
  },
  {
    part: 'reads',
    label: 'Who reads them (optional)',
    help: 'Columns file, computer and reads. Without them there is no traffic to keep down.',
  },
];

function CatalogueDialog({ onStored, onClose }: { onStored: (stored: FileCatalogue) => void; onClose: () => void }) {
  const { plan } = useWorkbench();
  const [parts, setParts] = useState<Record<string, File[]>>({});
  const store = async () =>
    onStored(await commands.uploadCatalogue(plan.dataset, { ...parts, name: parts.file?.[0]?.name ?? '' }));
  return (
    <FormDialog title="Upload a catalogue" action="Upload" onSubmit={store} onClose={onClose}>
      <p className="muted">Each is a CSV, TSV or Excel table. Computers go by their ids or names.</p>
      {TABLES.map(({ part, label, help }) => (
        <Field key={part} label={label} help={help}>
          {(control) => (
            <input
              {...control}
              type="file"
              required={part === 'file'}
              onChange={(event) => setParts({ ...parts, [part]: Array.from(event.target.files ?? []) })}
            />
          )}
        </Field>
      ))}
    </FormDialog>
  );
}
