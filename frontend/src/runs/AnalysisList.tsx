import { useMutation } from '@tanstack/react-query';
import { CircleHelp } from 'lucide-react';
import { commands } from '../api/commands';
import type { Parameters, Problem, Report } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { ReportView } from '../ui/ReportView';
import { Section } from '../ui/Section';
import { Failure, Loading } from '../ui/states';
import { withoutBlanks } from './parameters';

interface Props {
  title: string;
  problem: Problem;
  analyses: Problem['analyses'];
  parameters: Parameters;
}

/** What-if questions to click, and the answer to the last one. */
export function AnalysisList({ title, problem, analyses, parameters }: Props) {
  const { at, atlas, editor, mapState } = useWorkbench();
  const ask = useMutation({
    mutationFn: (analysis: string) =>
      commands.analyze(at.plan, {
        analysis,
        problem: problem.name,
        parameters: withoutBlanks(parameters),
        revision: atlas.revision.number,
        start: { version: at.version, ...editor.toEdit() },
      }),
    onMutate: () => mapState.inspect(null),
  });
  if (analyses.length === 0) return null;
  return (
    <>
      <Section title={title}>
        {analyses.map(({ name, question }) => (
          <button
            key={name}
            type="button"
            className="choice"
            aria-pressed={ask.variables === name}
            onClick={() => ask.mutate(name)}
          >
            <CircleHelp /> <span className="grow">{question}</span>
          </button>
        ))}
      </Section>
      {ask.isPending && <Loading what="the answer" />}
      <Failure error={ask.error} />
      {ask.data && <Answer report={ask.data} />}
    </>
  );
}

/** Below a long form, an answer would arrive out of sight. */
function reveal(answer: HTMLElement | null) {
  answer?.scrollIntoView({ block: 'nearest' });
}

function Answer({ report }: { report: Report }) {
  const { mapState } = useWorkbench();
  return (
    <section className="stack" aria-label="Answer" ref={reveal}>
      <p role="status">{report.summary}</p>
      <ReportView
        label="Answer"
        report={report}
        pageSize={25}
        onShow={({ vertices, edges }) => mapState.show(vertices, edges)}
        isShown={({ vertices }) => mapState.focus?.vertices === vertices}
      />
    </section>
  );
}
