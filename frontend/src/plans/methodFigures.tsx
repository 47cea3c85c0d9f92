import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { queries } from '../api/queries';
import type { ParameterSpec, ParameterValue, Problem, RunLimits, Solve, Version, VersionRef } from '../api/types';
import { problemTitle } from '../placement/questions';
import { choiceLabel, chosenIn } from '../runs/choices';
import { namesIn, versionIn } from '../runs/parameters';
import { searchChange } from '../runs/searchChange';
import { formatBandwidth, formatBytes, formatNumber } from '../text/numbers';
import { inPercent } from '../text/percent';
import { counted, inWords } from '../text/words';
import type { Figure } from '../ui/Figures';
import { formatObjective } from './objective';
import { formatGap } from './quality';

/** All that it takes to judge a solved version, and to reproduce it. */
export function methodFigures(
  { parameters }: Version,
  solve: Solve,
  problem: Problem | undefined,
  limits: RunLimits | undefined,
): Figure[] {
  const given = Object.entries(parameters ?? {}).map(([name, value]): Figure => {
    const spec = problem?.parameters.find((parameter) => parameter.name === name);
    return [spec?.label ?? inWords(name), briefly(value, spec)];
  });
  return [
    ['Problem', problemTitle(problem)],
    ...given,
    ['Limits on scores', limits?.onScores.join(' ')],
    ['Method', solve.method],
    ['Proven bound', solve.bound === null ? 'None' : formatObjective(solve, solve.bound)],
    ['Gap to the bound', solve.status !== 'optimal' && solve.gap !== null && formatGap(solve.gap)],
    ['Time', `${formatNumber(solve.seconds)} s`],
    ['Seed', solve.seed],
    ['Steps', solve.steps > 0 && formatNumber(solve.steps)],
    ['Program', `Bailiwick ${solve.program}`],
    ['Running it again', solve.searchChanged && searchChange(solve.program)],
  ];
}

/** A list may be as long as the map, so it is only counted. */
function briefly(value: ParameterValue, spec: ParameterSpec | undefined): ReactNode {
  if (spec?.kind === 'choices')
    return (
      chosenIn(spec, value)
        .map((choice) => choiceLabel(spec, choice))
        .join(', ') || 'Nothing'
    );
  if (spec?.kind === 'bytes' && typeof value === 'number') return formatBytes(value);
  if (spec?.kind === 'bandwidth' && typeof value === 'number') return formatBandwidth(value);
  if (Array.isArray(value)) {
    if (spec?.kind === 'columns') return namesIn(value).join(', ');
    return value.length > 0 && counted(value.length, spec?.kind === 'plan' ? 'district' : 'entry');
  }
  const version = versionIn(value);
  if (version) return <VersionName at={version} />;
  if (typeof value === 'object') return value && 'A stored table';
  if (spec?.kind === 'fraction' && typeof value !== 'boolean' && value !== '') return `${inPercent(value)}%`;
  return value === true ? 'Yes' : value;
}

function VersionName({ at }: { at: VersionRef }) {
  const plan = useQuery(queries.plan(at.plan)).data;
  return `${plan?.name ?? `Plan ${at.plan}`}, version ${at.version}`;
}
