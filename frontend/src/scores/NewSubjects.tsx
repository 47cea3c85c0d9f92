import { useState } from 'react';
import type { Election, GroupShare } from '../api/types';
import { Button } from '../ui/Button';
import { CheckField, SelectField, TextField } from '../ui/Field';

interface Props<Subject> {
  columns: string[];
  onAdd: (subject: Subject) => void;
}

const NO_ELECTION = { name: '', a: '', b: '', partyA: '', partyB: '' };

/** An election whose columns no name gives away. */
export function NewElection({ columns, onAdd }: Props<Election>) {
  const [form, setForm] = useState(NO_ELECTION);
  const bind = (name: keyof typeof form) => ({
    value: form[name],
    onChange: (value: string) => setForm({ ...form, [name]: value }),
  });
  const { a, b, ...names } = form;
  const add = () => {
    onAdd({ ...names, of: `${a}:${b}` });
    setForm(NO_ELECTION);
  };
  return (
    <details>
      <summary>Another election</summary>
      <div className="stack">
        <div className="pair">
          <SelectField label="First party’s votes" none="Choose…" options={columns} {...bind('a')} />
          <TextField label="First party’s name" {...bind('partyA')} />
          <SelectField label="Second party’s votes" none="Choose…" options={columns} {...bind('b')} />
          <TextField label="Second party’s name" {...bind('partyB')} />
        </div>
        <div className="field-and-button">
          <TextField label="Name of the election" {...bind('name')} />
          <Button disabled={a === '' || b === '' || a === b} onClick={add}>
            Add the election
          </Button>
        </div>
      </div>
    </details>
  );
}

/** Any group in any base: a column, a coalition of several, or all but those. */
export function NewGroup({ columns, onAdd }: Props<GroupShare>) {
  const [parts, setParts] = useState<string[]>([]);
  const [base, setBase] = useState('');
  const [isRest, setRest] = useState(false);
  const [name, setName] = useState('');
  const group = isRest ? [base, ...parts].join('-') : parts.join('+');
  const add = () => {
    onAdd({ name, of: `${group}/${base}` });
    setParts([]);
    setName('');
  };
  return (
    <details>
      <summary>Another group</summary>
      <div className="stack">
        <div className="pair">
          <SelectField
            label="The group’s column"
            help={parts.length > 0 ? `${parts.join(' + ')}. Choose another to add it.` : undefined}
            none="Choose…"
            options={columns.filter((column) => !parts.includes(column))}
            value=""
            onChange={(column) => setParts([...parts, column])}
          />
          <SelectField
            label="Its base"
            help="Such as all adults."
            none="Choose…"
            options={columns}
            value={base}
            onChange={setBase}
          />
        </div>
        <CheckField label="Count the rest of the base instead" checked={isRest} onChange={setRest} />
        <div className="field-and-button">
          <TextField label="Name of the group" value={name} onChange={setName} />
          <Button disabled={parts.length === 0 || base === ''} onClick={add}>
            Add the group
          </Button>
        </div>
      </div>
    </details>
  );
}
