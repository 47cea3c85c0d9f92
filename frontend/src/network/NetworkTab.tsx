import { useQuery } from '@tanstack/react-query';
import { FileUp, Plus } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { queries } from '../api/queries';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Loaded } from '../ui/states';
import { NoticeList } from '../datasets/NoticeList';
import { ComputersDialog, NewComputerDialog } from './ComputerDialogs';
import { changeCount } from './draft';
import { LinkDialog, NewLinkDialog } from './LinkDialogs';
import { NetworkTables } from './NetworkTables';
import { NewerFileDialog } from './NewerFileDialog';
import type { NetworkEditor } from './useNetworkEditor';

const MOST_PLANS = 3;

/** A network's computers and links in tables, to change them in a new revision. */
export function NetworkTab({ editor, canEdit }: { editor: NetworkEditor; canEdit: boolean }) {
  const { atlas } = editor;
  const [opened] = useState(atlas.revision.number);
  const [isReading, setReading] = useState(false);
  return (
    <>
      {atlas.revision.number > opened && changeCount(editor.draft) === 0 && <Saved editor={editor} />}
      {canEdit && (
        <div className="row wrap">
          <Button icon={Plus} onClick={() => editor.setDialog({ kind: 'new-computer', position: null })}>
            Add a {atlas.noun}
          </Button>
          <Button icon={FileUp} onClick={() => setReading(true)}>
            Read a newer file
          </Button>
        </div>
      )}
      <Loaded query={editor.query} what="the links">
        {() => <NetworkTables editor={editor} canEdit={canEdit} />}
      </Loaded>
      {isReading && <NewerFileDialog atlas={atlas} onClose={() => setReading(false)} />}
      <OpenDialog editor={editor} />
    </>
  );
}

/** Confirms a new revision, and leads on to the plans that do not know of it yet. */
function Saved({ editor: { atlas } }: { editor: NetworkEditor }) {
  const { number, message, notices } = atlas.revision;
  const plans = useQuery(queries.plans(atlas.dataset.id)).data ?? [];
  const behind = plans.filter(({ latest }) => latest && latest.revision < number).slice(0, MOST_PLANS);
  return (
    <div role="status">
      <Callout tone="good" title={`Revision ${number} is saved`}>
        <p className="written">{message}</p>
        <NoticeList notices={notices} />
        {behind.map(({ id, name }) => (
          <Link key={id} href={paths.plan(id)}>
            See what it means for {name}
          </Link>
        ))}
      </Callout>
    </div>
  );
}

function OpenDialog({ editor }: { editor: NetworkEditor }) {
  const { dialog } = editor;
  switch (dialog?.kind) {
    case 'new-computer':
      return <NewComputerDialog editor={editor} at={dialog.position} />;
    case 'computers':
      return <ComputersDialog editor={editor} />;
    case 'new-link':
      return <NewLinkDialog editor={editor} from={dialog.from} to={dialog.to} />;
    case 'link':
      return <LinkDialog editor={editor} link={dialog.link} />;
    case undefined:
      return null;
  }
}
