import { useQuery } from '@tanstack/react-query';
import { Link } from 'wouter';
import { isActive, queries } from '../api/queries';
import type { Run } from '../api/types';
import { problemTitle } from '../placement/questions';
import { useWorkbench } from '../plans/workbench';
import { paths } from '../shell/paths';
import { formatTime } from '../text/words';
import { Badge } from '../ui/Callout';
import { Section } from '../ui/Section';
import { QuestionList } from './QuestionList';
import { RunForm } from './RunForm';
import { RunView } from './RunView';

const RECENT_RUNS = 5;

export function SolveTab({ run }: { run: number | undefined }) {
  return run === undefined ? <NewRun /> : <RunView key={run} id={run} />;
}

function NewRun() {
  const { plan, catalogue, preset } = useWorkbench();
  const runs = useQuery(queries.runs(plan.id)).data ?? [];
  const problem = catalogue.problems.find(({ name }) => name === preset?.problem);
  if (preset && problem) return <RunForm key={problem.name} problem={problem} preset={preset} />;
  return (
    <>
      <RunList title="Under way" runs={runs.filter(isActive)} />
      <QuestionList />
      <RunList title="Earlier runs" runs={runs.filter((run) => !isActive(run)).slice(0, RECENT_RUNS)} />
    </>
  );
}

function RunList({ title, runs }: { title: string; runs: Run[] }) {
  const { at, catalogue } = useWorkbench();
  if (runs.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="list">
        {runs.map((run) => (
          <li key={run.id}>
            <Link
              className="list-link"
              href={
                run.version === null ? paths.run(at, run.id) : paths.version({ plan: run.plan, version: run.version })
              }
            >
              <span className="grow">
                {problemTitle(catalogue.problems.find(({ name }) => name === run.problem))}
                <br />
                <span className="help">
                  {run.author} · {formatTime(run.createdAt)}
                </span>
              </span>
              <Badge tone={isActive(run) ? 'info' : run.version === null ? 'warn' : 'plain'}>
                {isActive(run) ? 'Running' : run.version === null ? 'No plan' : `Version ${run.version}`}
              </Badge>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}
