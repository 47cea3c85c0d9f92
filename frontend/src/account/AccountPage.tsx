import { use, useState } from 'react';
import { Page } from '../shell/Page';
import { capitalized } from '../text/words';
import { Button } from '../ui/Button';
import { Badge, Callout } from '../ui/Callout';
import { TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Section } from '../ui/Section';
import { accountCommands } from './api';
import { NewPasswordField } from './NewPasswordField';
import { May } from './permissions';
import { ROLES, SignedIn } from './session';
import { Tokens } from './Tokens';

export function AccountPage() {
  const person = use(SignedIn);
  return (
    <Page title="Your account" trail={[]}>
      <div className="page narrow">
        <div className="stack tight">
          <h1>{person?.name ?? 'This server has no accounts'}</h1>
          {person && (
            <p className="muted">
              <Badge tone="info">{capitalized(person.role)}</Badge> {ROLES[person.role]}
            </p>
          )}
        </div>
        {person?.local === false && <Callout>Your organization manages your password, role and tokens.</Callout>}
        <May to="own-account">
          <div className="card">
            <Password />
          </div>
          <div className="card">
            <Tokens />
          </div>
        </May>
      </div>
    </Page>
  );
}

function Password() {
  const [open, setOpen] = useState(false);
  const [changed, setChanged] = useState(false);
  return (
    <Section title="Password" aside={<Button onClick={() => setOpen(true)}>Change password</Button>}>
      <p className="muted">Changing it signs you out everywhere else, and revokes your tokens.</p>
      <div role="status">{changed && <Callout tone="good">Your password is changed.</Callout>}</div>
      {open && <PasswordDialog onChanged={() => setChanged(true)} onClose={() => setOpen(false)} />}
    </Section>
  );
}

function PasswordDialog({ onChanged, onClose }: { onChanged: () => void; onClose: () => void }) {
  const [current, setCurrent] = useState('');
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const change = async () => {
    if (password !== repeated) throw new Error('The two new passwords differ.');
    await accountCommands.changePassword(current, password);
    onChanged();
  };
  return (
    <FormDialog title="Change your password" action="Change" onSubmit={change} onClose={onClose}>
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        required
        value={current}
        onChange={setCurrent}
      />
      <NewPasswordField label="New password" value={password} onChange={setPassword} />
      <TextField
        label="New password again"
        type="password"
        autoComplete="new-password"
        required
        value={repeated}
        onChange={setRepeated}
      />
    </FormDialog>
  );
}
