import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { commands } from '../api/commands';
import { queries, refOf } from '../api/queries';
import type { DatasetRoles, VersionRef } from '../api/types';
import { counted } from '../text/words';
import { Button } from '../ui/Button';
import { CheckField, FieldGroup, PercentField, SelectField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { NewElection, NewGroup } from './NewSubjects';
import { columnsOf, distinct, meanOf, settingOf, withSetting } from './subjects';

interface Subject {
  name: string;
  of: string;
}

/** The subjects on offer, and those of them that are checked. */
function useChoice<Offered extends Subject>(confirmed: Offered[], suggested: Offered[]) {
  const [offered, setOffered] = useState(() => distinct([...confirmed, ...suggested]));
  const [checked, setChecked] = useState(() => confirmed.map(({ of }) => columnsOf(of)));
  const check = (of: string, isOn: boolean) =>
    setChecked([...checked.filter((other) => other !== of), ...(isOn ? [of] : [])]);
  return {
    chosen: offered.filter(({ of }) => checked.includes(of)),
    add: (subject: Offered) => {
      setOffered([...offered.filter(({ of }) => of !== subject.of), subject]);
      check(subject.of, true);
    },
    boxes: offered.length > 0 && (
      <div className="choices">
        {offered.map(({ name, of }) => (
          <CheckField
            key={of}
            label={name || of}
            help={name && name !== of ? of : undefined}
            checked={checked.includes(of)}
            onChange={(isOn) => check(of, isOn)}
          />
        ))}
      </div>
    ),
  };
}

const regionsOf = (columns: string[]) => columns.map((of) => ({ name: '', of }));

/** Confirms the roles that the names of columns suggest, and adds others. They hold for all plans on the dataset. */
export function RolesDialog({
  dataset,
  roles,
  onClose,
}: {
  dataset: number;
  roles: DatasetRoles;
  onClose: () => void;
}) {
  const { confirmed, suggested } = roles;
  const columns = useQuery(queries.dataset(dataset)).data?.revisions.at(-1)?.columns ?? [];
  const numbers = columns.filter(({ kind }) => kind === 'numbers').map(({ name }) => name);
  const elections = useChoice(confirmed.elections, suggested.elections);
  const shares = useChoice(confirmed.shares, suggested.shares);
  const regions = useChoice(regionsOf(confirmed.regions), regionsOf(suggested.regions));
  const [band, setBand] = useState(settingOf(confirmed.elections));
  const [opportunity, setOpportunity] = useState(settingOf(confirmed.shares));
  const [previous, setPrevious] = useState(confirmed.previous ?? null);
  const [keepsIncumbents, setKeepsIncumbents] = useState(true);
  const mean = meanOf(elections.chosen, numbers);
  const confirm = () =>
    commands.confirmRoles(dataset, {
      elections: elections.chosen.map((election) => withSetting(election, band)),
      shares: shares.chosen.map((share) => withSetting(share, opportunity)),
      regions: regions.chosen.map(({ of }) => of),
      incumbents: keepsIncumbents ? confirmed.incumbents : [],
      previous,
    });
  return (
    <FormDialog wide title="What to score" action="Confirm" onSubmit={confirm} onClose={onClose}>
      <p className="muted">
        Suggestions come from the names of the columns, so check them. Your choice holds for every plan on this dataset.
      </p>
      <FieldGroup label="Elections">
        {elections.boxes}
        {mean && !elections.chosen.some(({ of }) => of === mean.of) && (
          <div className="outdent">
            <Button look="quiet" icon={Plus} onClick={() => elections.add(mean)}>
              Add the mean of those checked
            </Button>
          </div>
        )}
        <NewElection columns={numbers} onAdd={elections.add} />
      </FieldGroup>
      <FieldGroup label="Groups of people">
        {shares.boxes}
        <NewGroup columns={numbers} onAdd={shares.add} />
      </FieldGroup>
      <div className="pair">
        <PercentField
          label="Competitive within"
          help="Either side of an even vote."
          placeholder="5"
          value={band}
          onChange={setBand}
        />
        <PercentField
          label="Opportunity from"
          help="A group’s share of a district."
          placeholder="37"
          value={opportunity}
          onChange={setOpportunity}
        />
      </div>
      <FieldGroup label="Splits" help="With none checked, the county is counted, if there is one.">
        {regions.boxes}
        <SelectField
          label="Splits of another column"
          none="Choose…"
          options={columns.map(({ name }) => name)}
          value=""
          onChange={(of) => regions.add({ name: '', of })}
        />
      </FieldGroup>
      <PreviousPlan dataset={dataset} chosen={previous} onChange={setPrevious} />
      {confirmed.incumbents.length > 0 && (
        <CheckField
          label={`Score the ${counted(confirmed.incumbents.length, 'incumbent')}`}
          checked={keepsIncumbents}
          onChange={setKeepsIncumbents}
        />
      )}
    </FormDialog>
  );
}

function PreviousPlan(props: {
  dataset: number;
  chosen: VersionRef | null;
  onChange: (version: VersionRef | null) => void;
}) {
  const { dataset, chosen, onChange } = props;
  const plans = useQuery(queries.plans(dataset)).data ?? [];
  const versions = useQuery({ ...queries.timeline(chosen?.plan ?? 0), enabled: chosen !== null }).data ?? [];
  const options = plans.filter(({ latest }) => latest).map(({ id, name }) => ({ value: String(id), label: name }));
  if (chosen && !plans.some(({ id }) => id === chosen.plan))
    options.push({ value: String(chosen.plan), label: 'An archived plan' });
  const choosePlan = (id: string) => {
    const plan = plans.find((each) => each.id === Number(id));
    const version = plan?.approved ?? plan?.latest;
    onChange(version ? refOf(version) : null);
  };
  return (
    <div className="pair">
      <SelectField
        label="Core retention from"
        help="Such as the plan in force."
        none="No plan"
        options={options}
        value={chosen ? String(chosen.plan) : ''}
        onChange={choosePlan}
      />
      {chosen && (
        <SelectField
          label="Its version"
          options={versions.map(({ number, message }) => ({ value: String(number), label: `${number}. ${message}` }))}
          value={String(chosen.version)}
          onChange={(number) => onChange({ plan: chosen.plan, version: Number(number) })}
        />
      )}
    </div>
  );
}
