import { useMutation, useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { commands } from '../api/commands';
import { queries } from '../api/queries';
import type { Alternative, Solve } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { formatNumber, formatPercent, formatScore } from '../text/numbers';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { Figures } from '../ui/Figures';
import { LongText } from '../ui/LongText';
import { Failure, Loaded } from '../ui/states';
import { usePreviewOf } from './useAlternative';

export const alternativeName = ({ missesGoals, number }: Pick<Alternative, 'missesGoals' | 'number'>) =>
  missesGoals ? 'The nearest plan, which misses its goals' : `Alternative ${number}`;

/** Switches between a solved version, which `children` describe, and the other plans of its run. */
export function WithAlternatives({ solve, children }: { solve: Solve | null; children: ReactNode }) {
  const offered = useQuery({ ...queries.run(solve?.run ?? 0), enabled: solve !== null }).data?.alternatives ?? [];
  const [chosen, choose] = useState<number | null>(null);
  return (
    <>
      {offered.length > 0 && (
        <div className="row wrap" role="group" aria-label="Plans from this run">
          <Button aria-pressed={chosen === null} onClick={() => choose(null)}>
            This version
          </Button>
          <span className="muted">Alternatives:</span>
          {offered.map(({ number }) => (
            <Button
              key={number}
              aria-label={alternativeName({ missesGoals: false, number })}
              aria-pressed={chosen === number}
              onClick={() => choose(number)}
            >
              {number}
            </Button>
          ))}
        </div>
      )}
      {solve && chosen !== null ? (
        <AlternativeCard key={chosen} run={solve.run} number={chosen} beside={solve.objective} />
      ) : (
        children
      )}
    </>
  );
}

interface CardProps {
  run: number;
  number: number;
  /** The objective of the run's own plan. */
  beside?: number;
}

/** One alternative, which the map shows meanwhile, and the way to keep it. */
export function AlternativeCard({ run, number, beside }: CardProps) {
  const { at, latestNumber, isWritable, open } = useWorkbench();
  const query = usePreviewOf(run, number);
  const take = useMutation({
    mutationFn: () => commands.takeAlternative(at.plan, { parent: latestNumber, run, alternative: number }),
    onSuccess: (saved) => open(saved.number),
  });
  return (
    <Loaded query={query} what="the plan">
      {(plan) => (
        <section className="stack" aria-label={alternativeName(plan)}>
          <Callout tone={plan.missesGoals ? 'warn' : 'plain'} title={alternativeName(plan)}>
            <LongText text={plan.summary} />
            <p>
              {plan.objectiveLabel || 'Objective'}: {formatNumber(plan.objective)}
              {beside !== undefined && `, against ${formatNumber(beside)} in this version`}
            </p>
          </Callout>
          <Figures
            look="stats"
            figures={[
              ['Largest deviation', plan.maxDeviation !== null && formatPercent(plan.maxDeviation)],
              ['Mean Polsby-Popper', plan.meanPolsbyPopper !== null && formatScore(plan.meanPolsbyPopper)],
              ['Cut edges', formatNumber(plan.cutEdges)],
            ]}
          />
          {isWritable && (
            <div className="stack tight">
              <div>
                <Button
                  look={plan.missesGoals ? undefined : 'primary'}
                  icon={Check}
                  busy={take.isPending}
                  onClick={() => take.mutate()}
                >
                  Take it as version {latestNumber + 1}
                </Button>
              </div>
              <Failure error={take.error} />
              <p className="help">
                {plan.missesGoals
                  ? 'The version will have the rules of this run, and show which it breaks. You can then edit it.'
                  : 'It keeps the rules of the run. Nothing is proven about how good it is.'}
              </p>
            </div>
          )}
        </section>
      )}
    </Loaded>
  );
}
