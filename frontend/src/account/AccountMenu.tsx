import { useMutation } from '@tanstack/react-query';
import { CircleUser, KeyRound, LogOut, Users } from 'lucide-react';
import { use } from 'react';
import { Link } from 'wouter';
import { paths } from '../shell/paths';
import { Badge } from '../ui/Callout';
import { Menu } from '../ui/Menu';
import { accountCommands } from './api';
import { May } from './permissions';
import { SignedIn } from './session';

export function AccountMenu() {
  const person = use(SignedIn);
  // Loading the page again drops all that it has read.
  const signOut = useMutation({ mutationFn: accountCommands.signOut, onSuccess: () => location.reload() });
  if (!person) return null;
  return (
    <>
      <span role="status">{signOut.isError && <Badge tone="bad">Signing out failed. Try again.</Badge>}</span>
      <Menu label={person.name} icon={CircleUser}>
        <Link href={paths.account}>
          <KeyRound /> Your account
        </Link>
        <May to="manage">
          <Link href={paths.people}>
            <Users /> People
          </Link>
        </May>
        <button type="button" onClick={() => signOut.mutate()}>
          <LogOut /> Sign out
        </button>
      </Menu>
    </>
  );
}
