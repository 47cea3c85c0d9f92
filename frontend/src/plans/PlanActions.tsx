import { useMutation } from '@tanstack/react-query';
import {
  Archive,
  ArchiveRestore,
  ArrowRightLeft,
  Ellipsis,
  FileText,
  FileUp,
  Link2,
  Pencil,
  Users,
} from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { JoinDialog } from '../datasets/JoinDialog';
import { paths } from '../shell/paths';
import { PlanTransferDialog } from '../transfer/PlanTransferDialog';
import { FormDialog } from '../ui/FormDialog';
import { Menu } from '../ui/Menu';
import { TextDialog } from '../ui/TextDialog';
import { Failure } from '../ui/states';
import { TextField } from '../ui/Field';
import { ExportMenu } from './ExportMenu';
import { ImportAssignment } from './ImportAssignment';
import { useWorkbench } from './workbench';

type Dialog = 'link' | 'rename' | 'import' | 'transfer' | 'populations' | 'archive';

/** The actions in the top bar of a plan's page. */
export function PlanActions() {
  const { plan, at, atlas, version, isWritable } = useWorkbench();
  const [dialog, setDialog] = useState<Dialog | null>(null);
  const unarchive = useMutation({ mutationFn: () => commands.relabelPlan(plan.id, { archived: false }) });
  return (
    <>
      <Failure error={unarchive.error} />
      {version && (
        <>
          <Link className="button" href={paths.report(at)}>
            <FileText /> Report
          </Link>
          <ExportMenu />
        </>
      )}
      <Menu label="More actions" icon={Ellipsis} iconOnly>
        {version && (
          <button onClick={() => setDialog('link')}>
            <Link2 /> Link to this version
          </button>
        )}
        {isWritable && (
          <>
            <button onClick={() => setDialog('rename')}>
              <Pencil /> Rename the plan
            </button>
            <button onClick={() => setDialog('import')}>
              <FileUp /> Import an assignment file
            </button>
            {atlas.dataset.kind === 'map' && (
              <button onClick={() => setDialog('transfer')}>
                <ArrowRightLeft /> Bring a plan from another map
              </button>
            )}
            {version && (
              <button onClick={() => setDialog('populations')}>
                <Users /> Load new populations
              </button>
            )}
            <button onClick={() => setDialog('archive')}>
              <Archive /> Archive the plan
            </button>
          </>
        )}
        {plan.archived && (
          <May to="edit">
            <button onClick={() => unarchive.mutate()}>
              <ArchiveRestore /> Take out of the archive
            </button>
          </May>
        )}
      </Menu>
      {dialog && <PlanDialog dialog={dialog} onClose={() => setDialog(null)} />}
    </>
  );
}

function PlanDialog({ dialog, onClose }: { dialog: Dialog; onClose: () => void }) {
  const { plan, at, latestNumber, open } = useWorkbench();
  switch (dialog) {
    case 'link':
      return <LinkDialog address={new URL(`#${paths.version(at)}`, window.location.href).href} onClose={onClose} />;
    case 'rename':
      return (
        <TextDialog
          title="Rename the plan"
          label="Name"
          action="Rename"
          initial={plan.name}
          onSubmit={(name) => commands.relabelPlan(plan.id, { name })}
          onClose={onClose}
        />
      );
    case 'import':
      return <ImportAssignment onClose={onClose} />;
    case 'transfer':
      return <PlanTransferDialog onClose={onClose} />;
    case 'populations':
      return (
        <JoinDialog
          dataset={plan.dataset}
          title="Load new populations"
          action="Store and rescore"
          onJoined={async ({ number }) => open((await commands.rescore(plan.id, latestNumber, number)).number)}
          onClose={onClose}
        />
      );
    case 'archive':
      return (
        <FormDialog
          title="Archive the plan"
          action="Archive"
          onSubmit={() => commands.relabelPlan(plan.id, { archived: true })}
          onClose={onClose}
        >
          <p>It leaves the lists and takes no new versions. Nothing is erased, and its links keep working.</p>
        </FormDialog>
      );
  }
}

function LinkDialog({ address, onClose }: { address: string; onClose: () => void }) {
  const copy = () =>
    window.isSecureContext
      ? navigator.clipboard.writeText(address)
      : Promise.reject(new Error('This browser does not let the page copy. Select the link and copy it yourself.'));
  return (
    <FormDialog title="Link to this version" action="Copy" onSubmit={copy} onClose={onClose}>
      <TextField
        label="Link"
        help="A version never changes, so this link will always show the same plan."
        readOnly
        value={address}
        onFocus={(event) => event.target.select()}
      />
    </FormDialog>
  );
}
