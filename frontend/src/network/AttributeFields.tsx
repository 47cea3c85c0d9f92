import { useMemo } from 'react';
import { SelectField, TextField } from '../ui/Field';
import type { Attribute } from './parts';
import { AMOUNT, BANDWIDTH, BYTES } from './patterns';
import type { NetworkEditor } from './useNetworkEditor';

/** A value that is absent differs between the computers, and is to stay that way. */
export type Values = Partial<Record<Attribute, string>>;

export const ATTRIBUTE_LABELS: Record<Attribute, string> = {
  demand: 'Demand',
  cost: 'Cost of a replica',
  existing: 'Holds a replica today',
  forbidden: 'Forbidden as a host',
  domain: 'Site or rack',
  storage: 'Disk size',
  supply: 'Most that it sends',
};

const VARIOUS = 'Various: leave as they are';
const MOST_SUGGESTED = 200;

interface Props {
  editor: NetworkEditor;
  values: Values;
  onChange: (values: Values) => void;
}

/** What computers need, cost and hold. */
export function AttributeFields({ editor: { computers }, values, onChange }: Props) {
  const domains = useMemo(
    () => [...new Set(computers.map(({ domain }) => domain))].filter(Boolean).slice(0, MOST_SUGGESTED),
    [computers],
  );
  const text = (name: Attribute, example: string) => ({
    label: ATTRIBUTE_LABELS[name],
    placeholder: name in values ? example : VARIOUS,
    value: values[name] ?? '',
    onChange: (typed: string) => onChange({ ...values, [name]: typed }),
  });
  const yesOrNo = (name: Attribute) => (
    <SelectField
      label={ATTRIBUTE_LABELS[name]}
      none={name in values ? undefined : VARIOUS}
      options={[
        { value: 'no', label: 'No' },
        { value: 'yes', label: 'Yes' },
      ]}
      value={values[name] === '' ? 'no' : (values[name] ?? '')}
      onChange={(chosen) => onChange({ ...values, [name]: chosen })}
    />
  );
  return (
    <div className="pair">
      <TextField {...text('demand', 'Such as 10G')} {...BANDWIDTH} />
      <TextField {...text('cost', 'A number')} {...AMOUNT} />
      {yesOrNo('existing')}
      {yesOrNo('forbidden')}
      <TextField {...text('domain', 'What fails with it')} suggestions={domains} />
      <TextField {...text('storage', 'Such as 20TB')} {...BYTES} />
      <TextField {...text('supply', 'Such as 40G')} {...BANDWIDTH} />
    </div>
  );
}
