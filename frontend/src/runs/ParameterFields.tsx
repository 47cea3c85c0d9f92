import { useState, type ReactNode } from 'react';
import type { Parameters, ParameterSpec } from '../api/types';
import { CatalogueField } from '../placement/CatalogueField';
import { hostsOf, KEEP_HOSTS } from '../placement/hosts';
import { KeepHostsField } from '../placement/KeepHostsField';
import { useWorkbench } from '../plans/workbench';
import { fromPercent, inPercent } from '../text/percent';
import { CheckField, PercentField, SelectField, TextField } from '../ui/Field';
import { CentersField } from './CentersField';
import { choiceLabel } from './choices';
import { IncumbentsField, PlanField, SubjectField } from './districtFields';
import { FOLDS, isPriced, smoothing, SMOOTHING, SMOOTHING_LABEL } from './districtForm';
import { ChoicesField, ColumnsField, CostsField, TerritoriesField, VerticesField } from './listFields';
import { isBlank, type ParameterProps } from './parameters';

interface Props {
  specs: ParameterSpec[];
  values: Parameters;
  onChange: (change: Parameters) => void;
  /** More fields for "More options". */
  children?: ReactNode;
}

/**
 * One field per parameter. An advanced one is folded away unless it came with a value of its own, and so is a group of
 * them unless one of the group did.
 */
export function ParameterFields({ specs, values, onChange, children }: Props) {
  const { atlas, editor } = useWorkbench();
  const [given] = useState(() =>
    specs.filter(({ name, byDefault }) => {
      if (name === KEEP_HOSTS && hostsOf(editor.draft, atlas).length > 0) return true;
      const value = values[name];
      return !isBlank(value) && value !== byDefault && value !== SMOOTHING[name];
    }),
  );
  const folds = FOLDS.map(({ title, names }) => ({
    title,
    members: names.flatMap((name) => specs.filter((spec) => spec.name === name)),
  })).filter(({ members }) => members.length > 0);
  const loose = specs
    .filter((spec) => !folds.some(({ members }) => members.includes(spec)))
    .sort((one, other) => Number(other.name === KEEP_HOSTS) - Number(one.name === KEEP_HOSTS));
  const rare = loose.filter((spec) => spec.advanced && !given.includes(spec));
  const field = (spec: ParameterSpec) => (
    <ParameterField
      key={spec.name}
      spec={spec}
      value={values[spec.name]}
      onChange={(value) => onChange({ [spec.name]: value })}
    />
  );
  return (
    <>
      {loose.filter((spec) => !rare.includes(spec)).map(field)}
      {specs.some(({ name }) => name in SMOOTHING) && (
        <CheckField
          label={SMOOTHING_LABEL}
          help="Gives up a little of the objective for them. Turn it off to have a plan proven optimal."
          checked={isPriced({ parameters: values })}
          onChange={(isOn) => onChange(smoothing(isOn))}
        />
      )}
      {folds.map(({ title, members }) => (
        <details key={title} open={members.some((spec) => given.includes(spec))}>
          <summary>{title}</summary>
          <div className="stack">{members.map(field)}</div>
        </details>
      ))}
      {(rare.length > 0 || children) && (
        <details>
          <summary>More options</summary>
          <div className="stack">
            {rare.map(field)}
            {children}
          </div>
        </details>
      )}
    </>
  );
}

function ParameterField(props: ParameterProps) {
  const { atlas } = useWorkbench();
  const { spec, value, onChange } = props;
  const { label, help, required, byDefault } = spec;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : byDefault;
  const scalar = { label, help, required: required && byDefault === '', value: text, onChange };
  const none = required ? 'Choose…' : 'Default';
  if (spec.name === 'share') return <SubjectField {...props} of="shares" />;
  if (spec.name === 'election') return <SubjectField {...props} of="elections" />;
  if (spec.name === 'incumbents') return <IncumbentsField {...props} />;
  if (spec.name === KEEP_HOSTS) return <KeepHostsField {...props} />;
  switch (spec.kind) {
    case 'integer':
      return <TextField {...scalar} type="number" />;
    case 'number':
      return <TextField {...scalar} type="number" step="any" />;
    case 'fraction':
      return (
        <PercentField
          label={label}
          help={help}
          placeholder={inPercent(byDefault)}
          value={inPercent(text)}
          onChange={(typed) => onChange(fromPercent(typed))}
        />
      );
    case 'per-vertex':
      return <TextField {...scalar} placeholder="A number or a column" suggestions={atlas.numberColumns} />;
    case 'bandwidth':
      return <TextField {...scalar} placeholder="Such as 10G, or a column" suggestions={atlas.numberColumns} />;
    case 'bytes':
      return <TextField {...scalar} placeholder="Such as 20TB" suggestions={atlas.numberColumns} />;
    case 'choices':
      return <ChoicesField {...props} />;
    case 'files':
      return <CatalogueField {...props} />;
    case 'boolean':
      return <CheckField label={label} help={help} checked={value === true || value === 'true'} onChange={onChange} />;
    case 'choice': {
      const options = spec.choices.map((choice) => ({
        value: choice,
        label: choiceLabel(spec, choice),
      }));
      return <SelectField {...scalar} options={options} none={byDefault === '' ? none : undefined} />;
    }
    case 'number-column':
      return <SelectField {...scalar} options={atlas.numberColumns} none={none} />;
    case 'column':
      return <SelectField {...scalar} options={atlas.columns} none={none} />;
    case 'columns':
      return <ColumnsField {...props} />;
    case 'plan':
      return <PlanField {...props} />;
    case 'centers':
      return <CentersField {...props} />;
    case 'vertices':
      return <VerticesField {...props} />;
    case 'territories':
      return <TerritoriesField {...props} />;
    case 'costs':
      return <CostsField {...props} />;
    case 'text':
      return <TextField {...scalar} />;
  }
}
