import { useMutation } from '@tanstack/react-query';
import { Download, LoaderCircle } from 'lucide-react';
import { useState } from 'react';
import { commands } from '../api/commands';
import { DeployDialog, PLACEMENT_FORMATS } from '../placement/DeployDialog';
import { isPlacement } from '../placement/questions';
import { offer } from '../ui/download';
import { Menu } from '../ui/Menu';
import { FormDialog } from '../ui/FormDialog';
import { useWorkbench } from './workbench';

/** The file is fetched first, because a plain link would hide the reason for a refusal. */
export function ExportMenu() {
  const { at, version, catalogue, editor } = useWorkbench();
  const download = useMutation({ mutationFn: (fetch: () => Promise<File>) => fetch(), onSuccess: offer });
  const [isDeploying, setDeploying] = useState(false);
  return (
    <>
      <Menu label="Export" icon={download.isPending ? LoaderCircle : Download}>
        {editor.isDirty && <p className="help padded">Exports hold version {at.version}, without your changes.</p>}
        {isPlacement(version) && (
          <>
            {PLACEMENT_FORMATS.map(({ name, label }) => (
              <button key={name} onClick={() => download.mutate(() => commands.exportPlacement(at, name))}>
                {label}
              </button>
            ))}
            <button onClick={() => setDeploying(true)}>Copies and deletions…</button>
          </>
        )}
        {catalogue.exportFormats.map(({ name, label }) => (
          <button key={name} onClick={() => download.mutate(() => commands.export(at, name))}>
            {label}
          </button>
        ))}
      </Menu>
      {isDeploying && <DeployDialog onClose={() => setDeploying(false)} />}
      {download.error && (
        <FormDialog title="The export failed" action="OK" onSubmit={() => Promise.resolve()} onClose={download.reset}>
          <p>{download.error.message}</p>
        </FormDialog>
      )}
    </>
  );
}
