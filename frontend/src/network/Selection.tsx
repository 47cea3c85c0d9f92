import { Cable, Pencil, Trash2, X } from 'lucide-react';
import { counted, listed } from '../text/words';
import { Button, IconButton } from '../ui/Button';
import { removeComputers } from './draft';
import { LinkTable } from './NetworkTables';
import type { NetworkEditor } from './useNetworkEditor';

const MOST_NAMED = 8;

/** The selected computers, and what can be done with them. A single one shows its links. */
export function Selection({ editor, canEdit }: { editor: NetworkEditor; canEdit: boolean }) {
  const { atlas, selected, links, setDialog } = editor;
  const [first, second] = selected;
  if (!first) return null;
  const ids = selected.map(({ id }) => id);
  return (
    <section className="floating inspector stack tight" aria-label="Selection">
      <div className="row">
        <h2 className="grow">{second ? counted(selected.length, atlas.noun) : first.name}</h2>
        <IconButton icon={X} label="Select nothing" onClick={() => editor.select([])} />
      </div>
      {second && (
        <p className="muted">
          {listed(
            selected.map(({ name }) => name),
            MOST_NAMED,
          )}
        </p>
      )}
      {canEdit && (
        <div className="row wrap">
          <Button icon={Pencil} onClick={() => setDialog({ kind: 'computers' })}>
            Change…
          </Button>
          <Button icon={Trash2} onClick={() => editor.change((draft) => removeComputers(draft, ids))}>
            Remove
          </Button>
          {second && selected.length === 2 && (
            <Button icon={Cable} onClick={() => setDialog({ kind: 'new-link', from: first.id, to: second.id })}>
              Link them…
            </Button>
          )}
        </div>
      )}
      {!second && (
        <LinkTable
          label={`Links of ${first.name}`}
          editor={editor}
          canEdit={canEdit}
          rows={links.filter(({ from, to, standing }) => standing !== 'removed' && [from, to].includes(first.id))}
          nameOf={({ from, to }) => editor.nameOf(from === first.id ? to : from)}
        />
      )}
      {canEdit && !second && <p className="help">Select a second {atlas.noun} to link the two.</p>}
    </section>
  );
}
