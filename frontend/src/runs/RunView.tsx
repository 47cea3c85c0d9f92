import { useMutation, useQuery } from '@tanstack/react-query';
import { ArrowLeft, CircleStop } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { useLocation } from 'wouter';
import { commands } from '../api/commands';
import { isActive, queries } from '../api/queries';
import { queryClient } from '../api/queryClient';
import type { Run, RunRequest } from '../api/types';
import { atlasQuery } from '../atlas/loading';
import { renumbered } from '../atlas/renumbering';
import { FindingList } from '../plans/FindingList';
import { placesOf } from '../plans/findings';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { formatNumber } from '../text/numbers';
import { capitalized } from '../text/words';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';
import { LongText } from '../ui/LongText';
import { Failure, Loaded, Loading } from '../ui/states';
import { AlternativeCard } from './Alternatives';
import { inLabels } from './parameters';
import { ProgressChart } from './ProgressChart';
import { Suggestions } from './Suggestions';

/** A run as it goes. When it has a plan, the page moves on to that version. */
export function RunView({ id }: { id: number }) {
  const { editor, launched, open } = useWorkbench();
  const query = useQuery(queries.run(id));
  const hasEnded = query.data !== undefined && !isActive(query.data);

  const onEnd = useEffectEvent(async () => {
    const run = query.data;
    if (run?.version == null) return;
    // The new version holds the unsaved changes that the run started from.
    if (launched?.run === id && launched.draft === editor.draft) await editor.discard();
    void queryClient.invalidateQueries();
    open(run.version);
  });
  useEffect(() => {
    if (hasEnded) void onEnd();
  }, [hasEnded]);

  return (
    <Loaded query={query} what="the run">
      {(run) => {
        if (!isActive(run)) return run.version === null ? <WithoutPlan run={run} /> : <Loading what="the plan" />;
        return (
          <>
            <UnderWay run={run} />
            <Failure error={query.error} onRetry={query.refetch} />
          </>
        );
      }}
    </Loaded>
  );
}

function UnderWay({ run }: { run: Run }) {
  const { catalogue } = useWorkbench();
  const cancel = useMutation({ mutationFn: () => commands.cancelRun(run.id) });
  const now = run.progress.at(-1);
  const stage = run.state === 'queued' ? 'Waiting for a worker' : capitalized(now?.phase ?? 'starting');
  const share = run.timeLimit === null || !now ? undefined : (run.seedsDone + now.seconds / run.timeLimit) / run.seeds;
  return (
    <>
      <div className="stack tight">
        <h2>{catalogue.problems.find(({ name }) => name === run.problem)?.question}</h2>
        <p className="muted" role="status">
          {stage}…{run.seeds > 1 && ` ${run.seedsDone} of ${run.seeds} seeds done.`}
        </p>
        <progress aria-label="Share of the time limit used" value={share} />
      </div>
      <Figures
        look="stats"
        figures={[
          ['Best plan', formatNumber(now?.best)],
          ['Proven bound', formatNumber(now?.bound)],
          ['Time', `${(now?.seconds ?? 0).toFixed(1)} s`],
        ]}
      />
      {run.searchChanged && <Callout>The search has changed since that version, so the plan may differ.</Callout>}
      <ProgressChart progress={run.progress} />
      <div>
        <Button icon={CircleStop} busy={cancel.isPending || run.cancelRequested} onClick={() => cancel.mutate()}>
          {now?.best == null ? 'Cancel' : 'Stop and keep the best'}
        </Button>
      </div>
      <Failure error={cancel.error} />
      <p className="help">You can leave this page. The run goes on, and its plan appears in the history.</p>
    </>
  );
}

function WithoutPlan({ run }: { run: Run }) {
  const { at, atlas, catalogue, mapState, launched, preset, setPreset } = useWorkbench();
  // The run may have been on a later revision than the map shows.
  const own = useQuery(atlasQuery(atlas.dataset.id, run.revision)).data;
  const findings = useMemo(
    () => (own ? run.findings.map((finding) => renumbered(finding, own, atlas)) : []),
    [run.findings, own, atlas],
  );
  const { setFocus, setObstacles } = mapState;
  useEffect(() => {
    setFocus({ ...placesOf(findings), zoom: false });
    setObstacles(findings);
    return () => setObstacles([]);
  }, [findings, setFocus, setObstacles]);
  const asked = catalogue.problems.find(({ name }) => name === run.problem);
  const [, navigate] = useLocation();
  const { problem, parameters, revision, seed } = run;
  const request: RunRequest =
    launched?.run === run.id
      ? launched.request
      : { problem, parameters, revision, seed, timeLimit: run.timeLimit ?? undefined };
  const title =
    run.status === 'infeasible'
      ? 'No plan can meet these rules'
      : run.state === 'cancelled'
        ? `Cancelled${run.cancelledBy === null ? '' : ` by ${run.cancelledBy}`} before there was a plan`
        : run.status === 'unknown'
          ? `No plan was found${run.alternatives.length > 0 ? ' that meets the goals' : ''}`
          : 'The run failed';
  const revise = () => {
    setPreset({ purpose: preset?.purpose, problem, parameters, fromPlan: request.start !== undefined });
    navigate(paths.version(at, 'solve'));
  };
  return (
    <>
      <div role="alert">
        <Callout tone="warn" title={title}>
          <LongText text={inLabels(run.reason ?? '', asked)} />
        </Callout>
      </div>
      <Suggestions suggestions={run.suggestions} request={request} />
      <div>
        <Button icon={ArrowLeft} onClick={revise}>
          Change the settings
        </Button>
      </div>
      {run.alternatives.map(({ number }) => (
        <AlternativeCard key={number} run={run.id} number={number} />
      ))}
      <FindingList findings={findings.filter(({ text }) => text !== run.reason)} />
    </>
  );
}
