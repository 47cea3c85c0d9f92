import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useState } from 'react';
import type { FormFields } from '../api/http';
import { queries } from '../api/queries';
import { Button, IconButton } from '../ui/Button';
import { CheckField, FieldGroup, SelectField, TextField } from '../ui/Field';
import { FileButton } from '../ui/FileButton';
import { labelOf } from './options';

/** Takes the options that the user changed, and only those. A blank value drops one. */
export type OnOptions = (changed: FormFields) => void;

interface Props {
  name: string;
  label?: string;
  /** What the user gave, or empty. */
  given: string;
  /** What the reader took by itself. It is shown, but never sent: that would pass a guess off as the user's word. */
  guessed?: string;
  /** All the values that it may have, where they are known. */
  choices?: string[];
  onChange: OnOptions;
}

export function OptionField({ name, label = labelOf(name), given, guessed, choices = [], onChange }: Props) {
  const option = useQuery(queries.catalogue()).data?.readOptions.find((each) => each.name === name);
  const [typed, setTyped] = useState(given);
  const field = { label, help: option?.help };
  const set = (answer: FormFields[string]) => onChange({ [name]: answer });
  const automatic = guessed && !given ? `Automatic: ${guessed}` : 'Automatic';
  if (option?.kind === 'switch') {
    return <CheckField {...field} checked={given === 'true'} onChange={(on) => set(on ? 'true' : '')} />;
  }
  if (option?.kind === 'file') {
    return (
      <FieldGroup {...field}>
        <div className="row">
          <FileButton onFiles={set}>{given || 'Choose a file'}</FileButton>
          {given && <IconButton icon={X} label={`Remove ${given}`} onClick={() => set('')} />}
        </div>
      </FieldGroup>
    );
  }
  if (choices.length > 0) {
    const options = given === '' || choices.includes(given) ? choices : [given, ...choices];
    return <SelectField {...field} none={automatic} options={options} value={given} onChange={set} />;
  }
  const apply = () => {
    if (typed !== given) set(typed);
  };
  // Leaving the field applies it too, so that nothing is stored under an option that was typed but not used.
  return (
    <div className="stack tight">
      <TextField
        {...field}
        placeholder={guessed && automatic}
        value={typed}
        onChange={setTyped}
        onBlur={apply}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          apply();
        }}
      />
      <div className="row">
        {typed !== given && (
          <Button onMouseDown={(event) => event.preventDefault()} onClick={apply}>
            Apply
          </Button>
        )}
      </div>
    </div>
  );
}
