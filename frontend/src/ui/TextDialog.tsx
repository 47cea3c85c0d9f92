import { useState } from 'react';
import { TextField } from './Field';
import { FormDialog } from './FormDialog';

interface Props {
  title: string;
  label: string;
  action: string;
  help?: string;
  initial?: string;
  optional?: boolean;
  onSubmit: (text: string) => Promise<unknown>;
  onClose: () => void;
}

/** Asks for one line of text. */
export function TextDialog({ label, help, initial = '', optional = false, onSubmit, ...dialog }: Props) {
  const [text, setText] = useState(initial);
  return (
    <FormDialog {...dialog} onSubmit={() => onSubmit(text.trim())}>
      <TextField
        label={label}
        help={help}
        required={!optional}
        value={text}
        onChange={setText}
        onFocus={(event) => event.target.select()}
      />
    </FormDialog>
  );
}
