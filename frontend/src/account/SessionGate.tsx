import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { PendingPage } from '../shell/Page';
import { accountQueries } from './api';
import { Permissions } from './permissions';
import { returnToPlace, SignedIn } from './session';
import { SignInPage } from './SignInPage';

/** Shows its children to those who may read, and the sign-in to others. The address stays, so a link outlives it. */
export function SessionGate({ children }: { children: ReactNode }) {
  const query = useQuery(accountQueries.session);
  useEffect(returnToPlace, []);
  if (!query.data) return <PendingPage what="Bailiwick" query={query} />;
  const { person, may } = query.data;
  if (!may.includes('read')) return <SignInPage session={query.data} />;
  return (
    <SignedIn value={person}>
      <Permissions value={may}>{children}</Permissions>
    </SignedIn>
  );
}
