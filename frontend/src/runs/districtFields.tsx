import { useQuery } from '@tanstack/react-query';
import { queries, refOf } from '../api/queries';
import { useWorkbench } from '../plans/workbench';
import { columnsOf } from '../scores/subjects';
import { counted } from '../text/words';
import { CheckField, SelectField, TextField } from '../ui/Field';
import { VerticesField } from './listFields';
import { namesIn, versionIn, type ParameterProps } from './parameters';

/** A group or an election, from those that the dataset is scored on or that its columns suggest. */
export function SubjectField({ spec, value, onChange, of }: ParameterProps & { of: 'shares' | 'elections' }) {
  const roles = useQuery(queries.roles(useWorkbench().plan.dataset)).data;
  const text = typeof value === 'string' ? value : '';
  const known = [...(roles?.confirmed[of] ?? []), ...(roles?.suggested[of] ?? [])].filter(
    (subject, index, all) => all.findIndex((other) => columnsOf(other.of) === columnsOf(subject.of)) === index,
  );
  if (roles && known.length === 0) {
    return <TextField label={spec.label} help={spec.help} value={text} onChange={onChange} />;
  }
  const options = known.map(({ name, of: columns }) => ({
    value: columns,
    label: name ? `${name} (${columns})` : columns,
  }));
  return (
    <SelectField
      label={spec.label}
      help="For another, or another threshold, use “Choose what to score” in Scores."
      none="None"
      options={text === '' || options.some((option) => option.value === text) ? options : [...options, text]}
      value={text}
      onChange={onChange}
    />
  );
}

/** One tick for the homes that the dataset records; otherwise they are picked on the map. */
export function IncumbentsField(props: ParameterProps) {
  const roles = useQuery(queries.roles(useWorkbench().plan.dataset)).data;
  const recorded = roles?.confirmed.incumbents.map(({ vertex }) => vertex) ?? [];
  const chosen = namesIn(props.value);
  const areRecorded = recorded.length > 0 && JSON.stringify(chosen) === JSON.stringify(recorded);
  return (
    <>
      {recorded.length > 0 && (
        <CheckField
          label="No two incumbents in one district"
          help={`Takes the ${counted(recorded.length, 'home')} that the dataset records.`}
          checked={areRecorded}
          onChange={(checked) => props.onChange(checked ? recorded : [])}
        />
      )}
      {!areRecorded && (recorded.length === 0 || chosen.length > 0) && <VerticesField {...props} />}
    </>
  );
}

const GIVEN = 'given';

/** A version of another plan on the dataset. Only its number is sent, since a version never changes. */
export function PlanField({ spec, value, onChange }: ParameterProps) {
  const { plan: own } = useWorkbench();
  const chosen = versionIn(value);
  const listed = useQuery(queries.plans(own.dataset)).data ?? [];
  const held = useQuery({ ...queries.plan(chosen?.plan ?? 0), enabled: chosen !== undefined }).data;
  const versions = useQuery({ ...queries.timeline(chosen?.plan ?? 0), enabled: chosen !== undefined }).data ?? [];
  const others = listed.filter(({ id, latest }) => id !== own.id && latest !== null);
  // The chosen plan may have been archived since.
  const plans = held && !others.some(({ id }) => id === held.id) ? [...others, held] : others;
  const given = Array.isArray(value) ? value.length : 0;
  const choose = (id: string) => {
    const plan = plans.find((each) => String(each.id) === id);
    const version = plan?.approved ?? plan?.latest;
    onChange(version ? refOf(version) : null);
  };
  return (
    <div className="stack tight">
      <SelectField
        label={spec.label}
        help={plans.length === 0 ? `${spec.help} Add it to this dataset as a plan of its own first.` : spec.help}
        none="None"
        options={[
          ...(given > 0 ? [{ value: GIVEN, label: `The ${counted(given, 'district')} given before` }] : []),
          ...plans.map(({ id, name }) => ({ value: String(id), label: name })),
        ]}
        value={given > 0 ? GIVEN : String(chosen?.plan ?? '')}
        onChange={choose}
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
