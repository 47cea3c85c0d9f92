import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Parameters, RulesRequest } from '../api/types';
import { problemTitle } from '../placement/questions';
import { useWorkbench } from '../plans/workbench';
import { ParameterFields } from '../runs/ParameterFields';
import { withLabels, withoutBlanks } from '../runs/parameters';
import { around, centersOf, lastParameters } from '../runs/presets';
import { Button } from '../ui/Button';
import { SelectField, TextField } from '../ui/Field';
import { Failure } from '../ui/states';

interface Props {
  store: (change: Omit<RulesRequest, 'parent'>) => Promise<void>;
  onClose: () => void;
}

/** The parameters of a problem that any plan is judged by, without a run. */
export function RulesForm({ store, onClose }: Props) {
  const { atlas, version, catalogue, editor } = useWorkbench();
  const problems = catalogue.problems.filter(
    ({ kinds, rules }) => rules.length > 0 && kinds.includes(atlas.dataset.kind),
  );
  const [chosen, choose] = useState(problems.find(({ name }) => name === version?.problem)?.name ?? '');
  const [changed, setChanged] = useState<Parameters>({});
  const [message, setMessage] = useState('');
  const problem = problems.find(({ name }) => name === chosen);
  const centers = centersOf(editor.draft, version, atlas);
  const needsCenters = problem?.parameters.some(({ kind, required }) => kind === 'centers' && required);
  const parameters = {
    ...(problem && needsCenters && around(problem, centers).parameters),
    ...lastParameters(version, chosen),
    ...changed,
  };
  const save = useMutation({
    mutationFn: () => store({ problem: chosen, parameters: withoutBlanks(parameters), message }),
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <SelectField
        label="Kind of plan"
        help={problem?.question}
        none="No rules"
        options={problems.map((each) => ({ value: each.name, label: problemTitle(each) }))}
        value={chosen}
        onChange={(name) => {
          choose(name);
          setChanged({});
        }}
      />
      {problem && (
        <ParameterFields
          key={chosen}
          specs={problem.parameters.filter(({ name }) => problem.rules.includes(name))}
          values={parameters}
          onChange={(change) => setChanged({ ...changed, ...change })}
        />
      )}
      <TextField label="Why do the rules change?" value={message} onChange={setMessage} />
      {version?.solve && (
        <p className="help">
          What the solver proved holds under its own rules, and stays with version {version.number}.
        </p>
      )}
      <Failure error={withLabels(save.error, problem)} />
      <div className="row end">
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" look="primary" busy={save.isPending}>
          Save as a new version
        </Button>
      </div>
    </form>
  );
}
