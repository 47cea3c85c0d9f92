import { TextField } from '../ui/Field';

const FEWEST_CHARACTERS = 12;

export function NewPasswordField(props: { label: string; value: string; onChange: (value: string) => void }) {
  return (
    <TextField
      {...props}
      type="password"
      autoComplete="new-password"
      help={`At least ${FEWEST_CHARACTERS} characters. A few unrelated words make a good one.`}
      minLength={FEWEST_CHARACTERS}
      required
    />
  );
}
