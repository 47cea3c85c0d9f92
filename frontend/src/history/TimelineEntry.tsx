import { useMutation } from '@tanstack/react-query';
import { Columns2, GitBranch, RotateCcw, Repeat } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { May } from '../account/permissions';
import { commands } from '../api/commands';
import { refOf } from '../api/queries';
import type { VersionSummary } from '../api/types';
import { hasDistricts } from '../atlas/loading';
import { formatObjective } from '../plans/objective';
import { originOf, qualityOf } from '../plans/quality';
import { useWorkbench } from '../plans/workbench';
import { ReviewBadge } from '../review/ReviewBadge';
import { searchChange } from '../runs/searchChange';
import { paths } from '../shell/paths';
import { formatNumber, formatPercent } from '../text/numbers';
import { counted, formatTime } from '../text/words';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { Failure } from '../ui/states';
import { TextDialog } from '../ui/TextDialog';

export function TimelineEntry({ version }: { version: VersionSummary }) {
  const workbench = useWorkbench();
  const { at, catalogue, noun } = workbench;
  const { number, scores, solve } = version;
  const ownNoun = catalogue.problems.find(({ name }) => name === version.problem)?.territoryNoun ?? noun;
  const isDistricts = hasDistricts({ ...workbench, noun: ownNoun });
  const figures = [
    scores.territoryCount > 0 && counted(scores.territoryCount, ownNoun),
    solve && !isDistricts && `${solve.objectiveLabel}: ${formatObjective(solve, solve.objective)}`,
    isDistricts && scores.maxDeviation !== null && `deviation ${formatPercent(scores.maxDeviation)}`,
    isDistricts && counted(scores.cutEdges, 'cut edge'),
    isDistricts && scores.brokenCount > 0 && `${scores.brokenCount} in pieces`,
    isDistricts && scores.unassignedCount > 0 && `${formatNumber(scores.unassignedCount)} unassigned`,
    version.commentCount > 0 && counted(version.commentCount, 'comment'),
  ];
  return (
    <li aria-current={number === at.version ? 'true' : undefined}>
      <span className="timeline-number">{number}</span>
      <div className="row spread">
        <Link className="timeline-title grow" href={paths.version(refOf(version), 'history')}>
          {version.message || `Version ${number}`}
        </Link>
        {version.review !== 'draft' && <ReviewBadge state={version.review} />}
      </div>
      <p className="muted">
        {version.author} · {formatTime(version.createdAt)}
      </p>
      <p className="muted">
        {originOf(version)}
        {solve && `: ${qualityOf(solve).toLowerCase()}`}
      </p>
      <p className="muted">{figures.filter(Boolean).join(' · ')}</p>
      <VersionActions version={version} />
    </li>
  );
}

function VersionActions({ version }: { version: VersionSummary }) {
  const { plan, at, latestNumber, isWritable, open } = useWorkbench();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'restore' | 'branch' | 'rerun' | null>(null);
  const ref = refOf(version);
  const { number, solve } = version;
  const runAgain = async () => navigate(paths.run(at, (await commands.rerun(ref)).id));
  const rerun = useMutation({ mutationFn: runAgain });
  // The version on screen is compared with the one before it, and any other with the one on screen.
  const other = number === at.version ? Math.max(1, number - 1) : at.version || latestNumber;
  const [earlier, later] = [Math.min(number, other), Math.max(number, other)];
  const restore = async (message: string) =>
    open((await commands.restore(plan.id, latestNumber, number, message)).number);
  const branch = async (name: string) =>
    navigate(paths.plan((await commands.createPlan({ dataset: plan.dataset, name, origin: ref })).id));
  return (
    <div className="actions row wrap">
      <Link className="button quiet" href={paths.comparison({ ...ref, version: earlier }, { ...ref, version: later })}>
        <Columns2 /> Compare
      </Link>
      {isWritable && number < latestNumber && (
        <Button look="quiet" icon={RotateCcw} onClick={() => setDialog('restore')}>
          Restore
        </Button>
      )}
      <May to="edit">
        <Button look="quiet" icon={GitBranch} onClick={() => setDialog('branch')}>
          Branch
        </Button>
      </May>
      {isWritable && solve && (
        <Button
          look="quiet"
          icon={Repeat}
          busy={rerun.isPending}
          onClick={() => (solve.searchChanged ? setDialog('rerun') : rerun.mutate())}
        >
          Run again
        </Button>
      )}
      <Failure error={rerun.error} />
      {dialog === 'rerun' && solve && (
        <FormDialog
          title={`Run version ${number} again`}
          action="Run with today’s search"
          onSubmit={runAgain}
          onClose={() => setDialog(null)}
        >
          <p>{searchChange(solve.program)}</p>
          <p className="help">The result becomes a new version. Version {number} stays as it is.</p>
        </FormDialog>
      )}
      {dialog === 'restore' && (
        <TextDialog
          title={`Restore version ${number}`}
          label="Message"
          help={`Its content becomes version ${latestNumber + 1}. The versions in between stay in the history.`}
          initial={`Restore version ${number}`}
          action="Restore"
          onSubmit={restore}
          onClose={() => setDialog(null)}
        />
      )}
      {dialog === 'branch' && (
        <TextDialog
          title={`Branch from version ${number}`}
          label="Name of the new plan"
          initial={`${plan.name}, alternative`}
          action="Create the branch"
          onSubmit={branch}
          onClose={() => setDialog(null)}
        />
      )}
    </div>
  );
}
