import { useMutation, useQuery } from '@tanstack/react-query';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import { NetworkChanges } from '../network/NetworkChanges';
import { lastParameters } from '../runs/presets';
import { paths } from '../shell/paths';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Failure } from '../ui/states';
import { useWorkbench } from './workbench';

/** Offers to carry the plan over to the dataset's latest revision. */
export function NewerRevision() {
  const { plan, at, atlas, version, editor, isEditable, open, setPreset } = useWorkbench();
  const [, navigate] = useLocation();
  const latest = useQuery(queries.dataset(plan.dataset)).data?.revisions.at(-1);
  const rescore = useMutation({
    mutationFn: (revision: number) => commands.rescore(plan.id, at.version, revision),
    onSuccess: ({ number, notices }) => open(number, notices),
  });
  if (!version || !latest || latest.number <= version.revision || !isEditable || editor.isDirty) return null;
  const { problem } = version;
  const solveAgain = (asked: string) => {
    setPreset({ message: latest.message, problem: asked, parameters: lastParameters(version, asked), fromPlan: false });
    navigate(paths.version(at, 'solve'));
  };
  return (
    <Callout tone="warn" title="The dataset has changed since this version">
      <p>
        Revision {latest.number}: {latest.message}
      </p>
      <NetworkChanges changes={latest.changes} />
      <div className="row wrap">
        {atlas.dataset.kind === 'network' && problem && (
          <Button onClick={() => solveAgain(problem)}>Solve again</Button>
        )}
        <Button busy={rescore.isPending} onClick={() => rescore.mutate(latest.number)}>
          Rescore on revision {latest.number}
        </Button>
      </div>
      <Failure error={rescore.error} />
    </Callout>
  );
}
