import { useQuery } from '@tanstack/react-query';

import { queries, refOf } from '../api/queries';
import type { Version } from '../api/types';
import { isRedrawn } from '../edit/changes';
import { isPriced, PRICE_NOTE } from '../runs/districtForm';
import { ProgressChart } from '../runs/ProgressChart';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';

import { methodFigures } from './methodFigures';
import { formatObjective } from './objective';
import { originOf, qualityOf } from './quality';
import { useWorkbench } from './workbench';

/** How the version was made and, if a solver made it, how good it provably is. */
export function SolveSummary({ version }: { version: Version }) {
  const { problem, editor } = useWorkbench();
  const { solve } = version;
  const run = useQuery({ ...queries.run(solve?.run ?? 0), enabled: solve !== null }).data;
  const limits = useQuery({ ...queries.limits(refOf(version)), enabled: solve !== null }).data;
  if (!solve) {
    return (
      <Callout title={originOf(version)}>
        <p className="written">{version.message}</p>
      </Callout>
    );
  }
  const isChanged = isRedrawn(editor);
  const tone = solve.status === 'optimal' ? 'good' : 'info';
  return (
    <Callout tone={isChanged ? 'plain' : tone} title={isChanged ? 'Changed by hand' : qualityOf(solve)}>
      <p>
        {isChanged
          ? 'What the solver proved no longer applies.'
          : `${solve.objectiveLabel}: ${formatObjective(solve, solve.objective)}`}
      </p>
      {!isChanged && isPriced(version) && <p>{PRICE_NOTE}</p>}
      {!isChanged && limits?.sentences.map((sentence) => <p key={sentence}>{sentence}</p>)}
      {run?.cancelledBy != null && <p>The run was stopped early by {run.cancelledBy}.</p>}
      {run?.reproduced != null && (
        <p>
          Run again from the stored seed and steps: {run.reproduced ? 'the same' : 'a different'} plan.
          {run.searchChanged && ' The search has changed since the earlier version.'}
        </p>
      )}
      <details>
        <summary>How it was found</summary>
        <div className="stack">
          <p>{problem?.summary}</p>
          <Figures look="facts" figures={methodFigures(version, solve, problem, limits)} />
          {run && <ProgressChart progress={run.progress} />}
        </div>
      </details>
    </Callout>
  );
}
