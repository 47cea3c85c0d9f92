import { Undo2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { commands } from '../api/commands';
import { problemOf } from '../api/http';
import { counted } from '../text/words';
import { Button, IconButton } from '../ui/Button';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { usePaged } from '../ui/usePaged';
import { useShortcuts } from '../ui/useShortcuts';
import { listChanges } from './changeList';
import { changeCount, editOf, NO_CHANGES } from './draft';
import { without } from './patches';
import type { NetworkEditor } from './useNetworkEditor';

/** Says that the network has unsaved changes, and saves or discards them. */
export function NetworkSaveBar({ editor }: { editor: NetworkEditor }) {
  const [saving, setSaving] = useState(false);
  useShortcuts({ 'mod+s': () => setSaving(true) });
  return (
    <>
      <p className="grow" role="status">
        <strong>Unsaved</strong>
        <span className="muted"> · {counted(changeCount(editor.draft), 'change')}</span>
      </p>
      <Button onClick={() => editor.change(() => NO_CHANGES)}>Discard</Button>
      <Button look="primary" onClick={() => setSaving(true)}>
        Save…
      </Button>
      {saving && <SaveDialog editor={editor} onClose={() => setSaving(false)} />}
    </>
  );
}

function SaveDialog({ editor, onClose }: { editor: NetworkEditor; onClose: () => void }) {
  const { atlas, stored, draft } = editor;
  const changes = useMemo(() => listChanges(stored, draft), [stored, draft]);
  const [message, setMessage] = useState(changes.length === 1 ? (changes[0]?.text ?? '') : '');
  const { shown, more } = usePaged(changes, 8);
  const save = async () => {
    try {
      await commands.editNetwork(atlas.dataset.id, { ...editOf(draft), parent: atlas.revision.number, message });
    } catch (cause) {
      const latest = problemOf(cause)?.latest;
      if (latest == null) throw cause;
      throw new Error(`Revision ${latest} was saved while you were editing. Save again to apply your changes to it.`, {
        cause,
      });
    }
    editor.restart();
  };
  return (
    <FormDialog title="Save a new revision" action="Save revision" onSubmit={save} onClose={onClose}>
      <TextField
        label="What did you change, and why?"
        help="Saved versions stay on their revision. Each plan offers to be solved again."
        required
        value={message}
        onChange={setMessage}
      />
      <ul className="list notices" aria-label="Changes">
        {shown.map(({ of, id, text }) => (
          <li key={`${of} ${id}`} className="row">
            <span className="grow">{text}</span>
            <IconButton
              icon={Undo2}
              label={`Take back: ${text}`}
              onClick={() =>
                editor.change(({ computers, links }) =>
                  of === 'links'
                    ? { computers, links: without(links, id) }
                    : { computers: without(computers, id), links },
                )
              }
            />
          </li>
        ))}
      </ul>
      {more}
    </FormDialog>
  );
}
