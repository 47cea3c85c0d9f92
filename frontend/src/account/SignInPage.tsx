import { useMutation } from '@tanstack/react-query';
import { LogIn } from 'lucide-react';
import { useState } from 'react';
import type { Session } from '../api/types';
import { Page } from '../shell/Page';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { TextField } from '../ui/Field';
import { Failure } from '../ui/states';
import { accountCommands, providerUrl } from './api';
import { rememberPlace } from './session';

export function SignInPage({ session: { passwords, provider } }: { session: Session }) {
  return (
    <Page title="Sign in">
      <div className="page sign-in">
        <h1>Sign in</h1>
        {provider && (
          <a className="button primary" href={providerUrl} onClick={rememberPlace}>
            <LogIn /> Sign in with your organization
          </a>
        )}
        {passwords && <PasswordForm isOnlyWay={!provider} />}
        {!passwords && !provider && (
          <Callout title="There are no accounts yet">
            <p>
              Make the first on the server, with <code>bailiwick account add NAME</code>.
            </p>
          </Callout>
        )}
      </div>
    </Page>
  );
}

function PasswordForm({ isOnlyWay }: { isOnlyWay: boolean }) {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const signIn = useMutation({ mutationFn: () => accountCommands.signIn(name, password) });
  return (
    <form
      className="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        signIn.mutate();
      }}
    >
      <TextField label="Name" autoComplete="username" autoFocus={isOnlyWay} required value={name} onChange={setName} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        help="If you have forgotten it, an admin can set a new one."
        required
        value={password}
        onChange={setPassword}
      />
      <Failure error={signIn.error} />
      <Button type="submit" look={isOnlyWay ? 'primary' : undefined} busy={signIn.isPending}>
        Sign in
      </Button>
    </form>
  );
}
