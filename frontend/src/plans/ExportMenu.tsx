import { useMutation } from '@tanstack/react-query';
import { Download, LoaderCircle } from 'lucide-react';
import { commands } from '../api/commands';
import { offer } from '../ui/download';
import { Menu } from '../ui/Menu';
import { FormDialog } from '../ui/FormDialog';
import { useWorkbench } from './workbench';

/** The file is fetched first, because a plain link would hide the reason for a refusal. */
export function ExportMenu() {
  const { at, catalogue, editor } = useWorkbench();
  const download = useMutation({ mutationFn: (format: string) => commands.export(at, format), onSuccess: offer });
  return (
    <>
      <Menu label="Export" icon={download.isPending ? LoaderCircle : Download}>
        {editor.isDirty && <p className="help padded">Exports hold version {at.version}, without your changes.</p>}
        {catalogue.exportFormats.map(({ name, label }) => (
          <button key={name} onClick={() => download.mutate(name)}>
            {label}
          </button>
        ))}
      </Menu>
      {download.error && (
        <FormDialog title="The export failed" action="OK" onSubmit={() => Promise.resolve()} onClose={download.reset}>
          <p>{download.error.message}</p>
        </FormDialog>
      )}
    </>
  );
}
