import { LoaderCircle, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { Field } from './Field';

interface Props {
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  busy?: boolean;
  children: ReactNode;
}

export function FileButton({ onFiles, multiple, busy, children }: Props) {
  return (
    <label className="button">
      {busy ? <LoaderCircle className="spin" /> : <Paperclip />}
      {children}
      <FileInput onFiles={onFiles} multiple={multiple} />
    </label>
  );
}

/** A hidden input for a label to wrap. The same file can be chosen twice in a row. */
export function FileInput({ onFiles, multiple }: Pick<Props, 'onFiles' | 'multiple'>) {
  return (
    <input
      type="file"
      className="visually-hidden"
      multiple={multiple}
      onChange={(event) => {
        const files = Array.from(event.target.files ?? []);
        event.target.value = '';
        if (files.length > 0) onFiles(files);
      }}
    />
  );
}

/** A form's required file, or the files of a shapefile. */
export function FileField({ label, help, onFiles }: Pick<Props, 'onFiles'> & { label: string; help: string }) {
  return (
    <Field label={label} help={help}>
      {(control) => (
        <input {...control} type="file" multiple required onChange={(e) => onFiles(Array.from(e.target.files ?? []))} />
      )}
    </Field>
  );
}
