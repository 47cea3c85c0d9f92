import { useState } from 'react';
import type { Person, Role } from '../api/types';
import { capitalized } from '../text/words';
import { CheckField, SelectField, TextField } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { accountCommands } from './api';
import { NewPasswordField } from './NewPasswordField';
import { ROLES } from './session';

export function AddPersonDialog({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState('');
  const [role, setRole] = useState<Role>('planner');
  const [password, setPassword] = useState('');
  const add = () => accountCommands.addPerson(name, role, password);
  return (
    <FormDialog title="Add a person" action="Add" onSubmit={add} onClose={onClose}>
      <TextField
        label="Name"
        help="They sign in with it, and it marks their work for good."
        autoComplete="off"
        required
        value={name}
        onChange={setName}
      />
      <RoleField role={role} onChange={setRole} />
      <NewPasswordField label="First password" value={password} onChange={setPassword} />
    </FormDialog>
  );
}

export function ChangePersonDialog({ person, onClose }: { person: Person; onClose: () => void }) {
  const [role, setRole] = useState(person.role);
  const [disabled, setDisabled] = useState(person.disabled);
  const [password, setPassword] = useState<string>();
  const save = () =>
    accountCommands.changePerson(person.id, person.local ? { role, disabled, password } : { disabled });
  return (
    <FormDialog title={`Change ${person.name}`} action="Save" onSubmit={save} onClose={onClose}>
      {person.local && <RoleField role={role} onChange={setRole} />}
      <CheckField
        label="Disable the account"
        help="Its sessions and tokens end at once."
        checked={disabled}
        onChange={setDisabled}
      />
      {person.local && (
        <CheckField
          label="Set a new password"
          help="This too ends its sessions and tokens."
          checked={password !== undefined}
          onChange={(wanted) => setPassword(wanted ? '' : undefined)}
        />
      )}
      {password !== undefined && <NewPasswordField label="New password" value={password} onChange={setPassword} />}
    </FormDialog>
  );
}

function RoleField({ role, onChange }: { role: Role; onChange: (role: Role) => void }) {
  const options = Object.keys(ROLES).map((value) => ({ value, label: capitalized(value) }));
  return (
    <SelectField
      label="Role"
      help={ROLES[role]}
      options={options}
      value={role}
      onChange={(value) => onChange(value as Role)}
    />
  );
}
