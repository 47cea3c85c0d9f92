import { useMutation } from '@tanstack/react-query';
import { CircleHelp } from 'lucide-react';
import { commands } from '../api/commands';
import type { Parameters, Problem, Report } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { Section } from '../ui/Section';
import { Failure, Loading } from '../ui/states';
import { StepChart } from '../ui/StepChart';
import { Table } from '../ui/Table';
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

function Answer({ report: { summary, columns, rows, chart } }: { report: Report }) {
  const { mapState } = useWorkbench();
  const pointsAtMap = rows.some(({ vertices, edges }) => vertices.length + edges.length > 0);
  const points = rows.flatMap(({ cells }) => {
    const [x, y] = [cells[chart?.xColumn ?? -1]?.number, cells[chart?.yColumn ?? -1]?.number];
    return x == null || y == null ? [] : [[x, y] as const];
  });
  return (
    <section className="stack" aria-label="Answer" ref={reveal}>
      <p role="status">{summary}</p>
      {chart && (
        <StepChart
          xLabel={columns[chart.xColumn] ?? ''}
          series={[{ label: columns[chart.yColumn] ?? '', points: points.sort(([a], [b]) => a - b) }]}
        />
      )}
      {rows.length > 0 && (
        <Table<Report['rows'][number]>
          label="Answer"
          rows={rows}
          pageSize={25}
          columns={columns.map((title, index) => ({
            title,
            numeric: index > 0 && rows.some(({ cells }) => cells[index]?.number != null),
            cell: ({ cells }) => cells[index]?.text,
          }))}
          onSelect={pointsAtMap ? ({ vertices, edges }) => mapState.show(vertices, edges) : undefined}
          isSelected={({ vertices }) => mapState.focus?.vertices === vertices}
        />
      )}
    </section>
  );
}
