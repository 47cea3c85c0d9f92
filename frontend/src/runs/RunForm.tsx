import { useQuery } from '@tanstack/react-query';
import { ArrowLeft, Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { problemOf } from '../api/http';
import { queries } from '../api/queries';
import type { Problem, RunRequest } from '../api/types';
import { atlasQuery } from '../atlas/loading';
import { editBetween } from '../edit/changes';
import { withHostsIn } from '../placement/hosts';
import { Overridden } from '../placement/Overridden';
import { placesCopies, problemTitle } from '../placement/questions';
import { useWorkbench } from '../plans/workbench';
import { Button } from '../ui/Button';
import { CheckField, TextField } from '../ui/Field';
import { Failure } from '../ui/states';
import { AnalysisList } from './AnalysisList';
import { Limits } from './Limits';
import { ParameterFields } from './ParameterFields';
import { withLabels, withoutBlanks } from './parameters';
import { lockParameters, type Preset } from './presets';
import { Suggestions } from './Suggestions';
import { useStartRun } from './useStartRun';

/** The form for any problem of the catalogue. Its values live in the preset, so they outlast a change of tab. */
export function RunForm({ problem, preset }: { problem: Problem; preset: Preset }) {
  const { at, atlas, catalogue, editor, setPreset } = useWorkbench();
  const [timeLimit, setTimeLimit] = useState('10');
  const [seed, setSeed] = useState('1');
  const [seeds, setSeeds] = useState('1');
  const [message, setMessage] = useState(preset.message ?? preset.purpose ?? '');
  const start = useStartRun();
  const { base, draft } = editor;
  const canStartFromPlan = problem.usesStart && draft.territories.length > 0;
  const fromPlan = canStartFromPlan && preset.fromPlan;
  const latest = useQuery(queries.dataset(atlas.dataset.id)).data?.revisions.at(-1) ?? atlas.revision;
  const [onLatest, setOnLatest] = useState(true);
  const hasNewer = atlas.dataset.kind === 'network' && latest.number > atlas.revision.number && !fromPlan;
  const revision = hasNewer && onLatest ? latest.number : atlas.revision.number;
  const later = useQuery({
    ...atlasQuery(atlas.dataset.id, revision),
    enabled: revision !== atlas.revision.number,
  }).data;
  const parameters = useMemo(
    () => ({ ...(fromPlan && lockParameters(problem, draft, atlas)), ...preset.parameters }),
    [fromPlan, problem, draft, atlas, preset.parameters],
  );

  const task = useMemo(
    (): RunRequest => ({
      problem: problem.name,
      parameters: withoutBlanks(later ? withHostsIn(later, parameters) : parameters),
      revision,
      start: fromPlan ? { version: at.version, ...editBetween(base, draft, (unit) => atlas.id(unit)) } : undefined,
    }),
    [problem, parameters, revision, later, atlas, fromPlan, at.version, base, draft],
  );
  const request = (): RunRequest => ({
    ...task,
    timeLimit: Number(timeLimit),
    seed: Number(seed),
    seeds: Number(seeds),
    message: message.trim() || (placesCopies(problem.name) ? problemTitle(problem) : undefined),
  });

  return (
    <>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          start.mutate(request());
        }}
      >
        <div className="stack tight">
          <div className="outdent">
            <Button look="quiet" icon={ArrowLeft} onClick={() => setPreset(null)}>
              All questions
            </Button>
          </div>
          <h2>{preset.purpose ?? problem.question}</h2>
          <p className="muted">{problem.summary}</p>
        </div>
        {hasNewer && (
          <CheckField
            label="Use the network as it is now"
            help={`The map shows revision ${atlas.revision.number}. The latest is ${latest.number}: ${latest.message}`}
            checked={onLatest}
            onChange={setOnLatest}
          />
        )}
        {canStartFromPlan && (
          <CheckField
            label="Start from the plan on screen"
            help="With its unsaved changes. What is locked stays as it is."
            checked={fromPlan}
            onChange={(checked) => setPreset({ ...preset, fromPlan: checked })}
          />
        )}
        <ParameterFields
          specs={problem.parameters}
          values={parameters}
          onChange={(change) => setPreset({ ...preset, parameters: { ...preset.parameters, ...change } })}
        >
          <div className="pair">
            <TextField label="Seed" type="number" required value={seed} onChange={setSeed} />
            <TextField
              label="Seeds to try"
              type="number"
              min={1}
              max={catalogue.limits.seeds}
              required
              value={seeds}
              onChange={setSeeds}
            />
          </div>
          <TextField label="Message for the history" value={message} onChange={setMessage} />
        </ParameterFields>
        <div className="run-bar stack tight">
          <Limits request={task} />
          {placesCopies(problem.name) && (
            <Overridden atlas={later ?? atlas} problem={problem} parameters={parameters} />
          )}
          <Failure error={withLabels(start.error, problem)} />
          {start.variables && <Answers problem={problem} error={start.error} request={start.variables} />}
          <div className="field-and-button">
            <TextField
              label="Time limit (seconds)"
              type="number"
              min={0.1}
              max={catalogue.limits.timeLimit}
              step="any"
              required
              value={timeLimit}
              onChange={setTimeLimit}
            />
            <Button type="submit" look="primary" icon={Play} busy={start.isPending}>
              Run
            </Button>
          </div>
        </div>
      </form>
      {revision === atlas.revision.number && (
        <AnalysisList
          problem={problem}
          analyses={problem.analyses.filter(({ needsPlan }) => !needsPlan)}
          parameters={parameters}
          title="Or ask first"
        />
      )}
    </>
  );
}

const MOST_ANSWERS = 4;

/** The likely answers to a refusal's question, each as a new attempt. */
function Answers({ problem, error, request }: { problem: Problem; error: Error | null; request: RunRequest }) {
  const question = problemOf(error)?.question;
  const spec = problem.parameters.find(({ name }) => name === question?.option);
  if (!question || !spec) return null;
  const suggestions = question.choices.slice(0, MOST_ANSWERS).map((value) => ({
    text: spec.kind === 'boolean' && value === 'true' ? spec.label : `${spec.label}: ${value}`,
    parameter: spec.name,
    value,
  }));
  return <Suggestions suggestions={suggestions} request={request} />;
}
