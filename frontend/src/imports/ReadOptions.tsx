import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState } from 'react';
import type { FormFields } from '../api/http';
import { queries } from '../api/queries';
import type { Import } from '../api/types';
import { Button, IconButton } from '../ui/Button';
import { CheckField, FieldGroup, SelectField, TextField } from '../ui/Field';
import { FileButton } from '../ui/FileButton';
import { Section } from '../ui/Section';
import { labelOf } from './optionLabels';

type OnChange = (options: FormFields) => void;

/** The options that most files of a kind need. The rest are folded away. */
const USUAL = { map: ['id', 'nameField', 'population', 'join'], network: ['capacity', 'length', 'join'] };

/** How the file was read. Any change reads it again. */
export function ReadOptions({ job, onChange }: { job: Import; onChange: OnChange }) {
  const options = useQuery(queries.catalogue()).data?.readOptions ?? [];
  const values = { ...job.preview?.options, ...job.options };
  const usual = [
    ...(job.preview ? USUAL[job.preview.kind] : []),
    ...Object.keys(job.options),
    ...(values.join ? ['joinId'] : []),
  ];
  const fields = (areUsual: boolean) =>
    options
      .filter(({ name }) => usual.includes(name) === areUsual && name !== job.problem?.question?.option)
      .map(({ name, placeholder }) => (
        <OptionField
          key={name}
          name={name}
          value={values[name] ?? ''}
          choices={placeholder === 'FIELD' && name !== 'joinId' ? (job.preview?.fields ?? []) : []}
          onChange={onChange}
        />
      ));
  return (
    <Section title="How it is read">
      <div className="stack">
        {fields(true)}
        <details>
          <summary>More options</summary>
          <div className="stack">{fields(false)}</div>
        </details>
      </div>
    </Section>
  );
}

interface OptionFieldProps {
  name: string;
  value: string;
  choices: string[];
  onChange: OnChange;
}

export function OptionField({ name, value, choices, onChange }: OptionFieldProps) {
  const option = useQuery(queries.catalogue()).data?.readOptions.find((each) => each.name === name);
  const [typed, setTyped] = useState(value);
  const field = { label: labelOf(name), help: option?.help };
  const set = (answer: FormFields[string]) => onChange({ [name]: answer });
  if (option?.kind === 'switch')
    return <CheckField {...field} checked={value === 'true'} onChange={(on) => set(on ? 'true' : '')} />;
  if (option?.kind === 'file') {
    return (
      <FieldGroup {...field}>
        <div className="row">
          <FileButton onFiles={set}>{value || 'Choose a file'}</FileButton>
          {value && <IconButton icon={X} label={`Remove ${value}`} onClick={() => set('')} />}
        </div>
      </FieldGroup>
    );
  }
  // A field or a layer is one of the choices. For other options they are only likely answers.
  if (choices.length > 0 && (option?.placeholder === 'FIELD' || name === 'layer')) {
    const options = value === '' || choices.includes(value) ? choices : [value, ...choices];
    return <SelectField label={field.label} none="Not chosen" options={options} value={value} onChange={set} />;
  }
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        set(typed);
      }}
    >
      <TextField {...field} suggestions={choices} value={typed} onChange={setTyped} />
      <div className="row wrap">
        {typed !== value && <Button type="submit">Apply</Button>}
        {choices.map((choice) => (
          <Button key={choice} onClick={() => set(choice)}>
            {choice}
          </Button>
        ))}
      </div>
    </form>
  );
}
