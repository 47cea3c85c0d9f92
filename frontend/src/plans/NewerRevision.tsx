import { useMutation, useQuery } from '@tanstack/react-query';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Failure } from '../ui/states';
import { useWorkbench } from './workbench';

/** Offers to carry the plan over to the dataset's latest revision. */
export function NewerRevision() {
  const { plan, at, version, editor, isEditable, open } = useWorkbench();
  const latest = useQuery(queries.dataset(plan.dataset)).data?.revisions.at(-1);
  const rescore = useMutation({
    mutationFn: (revision: number) => commands.rescore(plan.id, at.version, revision),
    onSuccess: ({ number, notices }) => open(number, notices),
  });
  if (!version || !latest || latest.number <= version.revision || !isEditable || editor.isDirty) return null;
  return (
    <Callout tone="warn" title="The dataset has changed since this version">
      <p>
        Revision {latest.number}: {latest.message}
      </p>
      <div>
        <Button busy={rescore.isPending} onClick={() => rescore.mutate(latest.number)}>
          Rescore on revision {latest.number}
        </Button>
      </div>
      <Failure error={rescore.error} />
    </Callout>
  );
}
