import { useState, type ReactNode } from 'react';
import type { Parameters, ParameterSpec, ParameterValue } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { fromPercent, inPercent } from '../text/percent';
import { capitalized } from '../text/words';
import { CheckField, PercentField, SelectField, TextField } from '../ui/Field';
import { CentersField } from './CentersField';
import { CostsField, TerritoriesField, VerticesField } from './listFields';
import { isBlank, type ParameterProps } from './parameters';

interface Props {
  specs: ParameterSpec[];
  values: Parameters;
  onChange: (name: string, value: ParameterValue) => void;
  /** More fields for "More options". */
  children?: ReactNode;
}

/** One field per parameter. An advanced one is folded away unless it came with a value of its own. */
export function ParameterFields({ specs, values, onChange, children }: Props) {
  const [folded] = useState(() =>
    specs.filter(({ advanced, name, byDefault }) => advanced && (isBlank(values[name]) || values[name] === byDefault)),
  );
  const field = (spec: ParameterSpec) => (
    <ParameterField
      key={spec.name}
      spec={spec}
      value={values[spec.name]}
      onChange={(value) => onChange(spec.name, value)}
    />
  );
  return (
    <>
      {specs.filter((spec) => !folded.includes(spec)).map(field)}
      {(folded.length > 0 || children) && (
        <details>
          <summary>More options</summary>
          <div className="stack">
            {folded.map(field)}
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
    case 'boolean':
      return <CheckField label={label} help={help} checked={value === true || value === 'true'} onChange={onChange} />;
    case 'choice': {
      const options = spec.choices.map((choice) => ({
        value: choice,
        label: capitalized(choice),
      }));
      return <SelectField {...scalar} options={options} none={byDefault === '' ? none : undefined} />;
    }
    case 'number-column':
      return <SelectField {...scalar} options={atlas.numberColumns} none={none} />;
    case 'column':
      return <SelectField {...scalar} options={atlas.columns} none={none} />;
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
