import { useQuery } from '@tanstack/react-query';

import { queries, refOf } from '../api/queries';
import type { Problem, Solve, Version } from '../api/types';
import { isRedrawn } from '../edit/changes';
import { ProgressChart } from '../runs/ProgressChart';
import { formatNumber } from '../text/numbers';
import { inPercent } from '../text/percent';
import { counted, inWords } from '../text/words';
import { Callout } from '../ui/Callout';
import { Figures, type Figure } from '../ui/Figures';

import { formatGap, originOf, qualityOf } from './quality';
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
          : `${solve.objectiveLabel}: ${formatNumber(solve.objective)}`}
      </p>
      {!isChanged && limits?.sentences.map((sentence) => <p key={sentence}>{sentence}</p>)}
      {run?.reproduced != null && (
        <p>Run again from the stored seed and steps: {run.reproduced ? 'the same' : 'a different'} plan.</p>
      )}
      <details>
        <summary>How it was found</summary>
        <div className="stack">
          <p>{problem?.summary}</p>
          <Figures look="facts" figures={methodFigures(version, solve, problem)} />
          {run && <ProgressChart progress={run.progress} />}
        </div>
      </details>
    </Callout>
  );
}

/** All that it takes to judge a solved version, and to reproduce it. */
export function methodFigures({ parameters }: Version, solve: Solve, problem: Problem | undefined): Figure[] {
  const given = Object.entries(parameters ?? {}).map(([name, value]): Figure => {
    const spec = problem?.parameters.find((parameter) => parameter.name === name);
    const label = spec?.label ?? inWords(name);
    if (Array.isArray(value)) return [label, value.length > 0 && counted(value.length, 'entry')];
    if (typeof value === 'object') return [label, value && 'A stored table'];
    if (spec?.kind === 'fraction' && typeof value !== 'boolean' && value !== '') return [label, `${inPercent(value)}%`];
    return [label, value === true ? 'Yes' : value];
  });
  return [
    ['Problem', problem?.title],
    ...given,
    ['Method', solve.method],
    ['Proven bound', solve.bound === null ? 'None' : formatNumber(solve.bound)],
    ['Gap to the bound', solve.status !== 'optimal' && solve.gap !== null && formatGap(solve.gap)],
    ['Time', `${formatNumber(solve.seconds)} s`],
    ['Seed', solve.seed],
    ['Steps', solve.steps > 0 && formatNumber(solve.steps)],
    ['Program', `Bailiwick ${solve.program}`],
  ];
}
