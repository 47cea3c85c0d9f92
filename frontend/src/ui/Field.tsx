import { useId, type ComponentProps, type ReactNode } from 'react';

interface Labelled {
  label: string;
  help?: string;
}

interface FieldProps extends Labelled {
  children: (control: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

/** Ties a label and a line of help to one control. */
export function Field({ label, help, children }: FieldProps) {
  const id = useId();
  const helpId = help ? `${id}-help` : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': helpId })}
      {help && (
        <p id={helpId} className="help">
          {help}
        </p>
      )}
    </div>
  );
}

interface ValueProps extends Labelled {
  value: string;
  onChange: (value: string) => void;
}

interface TextFieldProps extends Labelled, Omit<ComponentProps<'input'>, 'onChange'> {
  onChange?: (value: string) => void;
  suggestions?: string[];
}

export function TextField({ label, help, onChange, suggestions, ...rest }: TextFieldProps) {
  const listId = useId();
  return (
    <Field label={label} help={help}>
      {(control) => (
        <>
          <input {...control} {...rest} list={suggestions && listId} onChange={(e) => onChange?.(e.target.value)} />
          {suggestions && (
            <datalist id={listId}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

/** A number of percent. The sign stands in the field, so that nobody need type it. */
export function PercentField({ label, help, value, onChange, placeholder }: ValueProps & { placeholder: string }) {
  return (
    <Field label={label} help={help}>
      {(control) => (
        <div className="percent">
          <input
            {...control}
            inputMode="decimal"
            pattern="\d+\.?\d*|\.\d+"
            title="A number of percent, such as 0.5"
            placeholder={placeholder}
            value={value}
            onChange={(e) => onChange(e.target.value)}
          />
          <span>%</span>
        </div>
      )}
    </Field>
  );
}

export function TextArea({ label, help, value, onChange }: ValueProps) {
  return (
    <Field label={label} help={help}>
      {(control) => <textarea {...control} rows={3} value={value} onChange={(e) => onChange(e.target.value)} />}
    </Field>
  );
}

export type Option = string | { value: string; label: string };

interface SelectFieldProps extends ValueProps {
  options: readonly Option[];
  /** What the empty value is called, where it is allowed. */
  none?: string;
  required?: boolean;
}

export function SelectField({ label, help, value, onChange, options, none, required }: SelectFieldProps) {
  const entries = options.map((option) => (typeof option === 'string' ? { value: option, label: option } : option));
  return (
    <Field label={label} help={help}>
      {(control) => (
        <select {...control} value={value} required={required} onChange={(e) => onChange(e.target.value)}>
          {none !== undefined && <option value="">{none}</option>}
          {entries.map((entry) => (
            <option key={entry.value} value={entry.value}>
              {entry.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckFieldProps extends Labelled {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function CheckField({ label, help, checked, onChange }: CheckFieldProps) {
  return (
    <div>
      <label className="check">
        <input type="checkbox" checked={checked} onChange={(e) => onChange(e.target.checked)} />
        {label}
      </label>
      {help && <p className="help">{help}</p>}
    </div>
  );
}

/** A label and a line of help for several controls. */
export function FieldGroup({ label, help, children }: Labelled & { children: ReactNode }) {
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="stack tight">{children}</div>
      {help && <p className="help">{help}</p>}
    </fieldset>
  );
}
