import { queryOptions } from '@tanstack/react-query';
import { get, post, request } from '../api/http';
import type { Permission } from './permissions';

export type Role = 'viewer' | 'planner' | 'reviewer' | 'admin';

export interface Person {
  id: number;
  name: string;
  role: Role;
  /** Whether the account has a password here. The others, and their roles, come from the OIDC provider. */
  local: boolean;
  disabled: boolean;
  createdAt: string;
}

export interface Session {
  /** Null when signed out, and on a server without accounts. */
  person: Person | null;
  may: Permission[];
  /** The ways to sign in. */
  passwords: boolean;
  provider: boolean;
}

export interface Token {
  id: number;
  name: string;
  createdAt: string;
  expiresAt: string | null;
  usedAt: string | null;
  /** Only in the answer that makes it. */
  secret: string | null;
}

const reading = <Answer>(path: string) => queryOptions({ queryKey: [path], queryFn: () => get<Answer>(path) });

export const accountQueries = {
  session: reading<Session>('/session'),
  tokens: reading<Token[]>('/account/tokens'),
  people: reading<Person[]>('/people'),
};

export const accountCommands = {
  signIn: (name: string, password: string) => post<Person>('/session', { name, password }),
  signOut: () => request<null>('DELETE', '/session'),
  changePassword: (current: string, password: string) => post<null>('/account/password', { current, password }),
  makeToken: (name: string, days?: number) => post<Token>('/account/tokens', { name, days }),
  revokeToken: (id: number) => request<null>('DELETE', `/account/tokens/${id}`),
  addPerson: (name: string, role: Role, password: string) => post<Person>('/people', { name, role, password }),
  changePerson: (id: number, change: { role?: Role; disabled?: boolean; password?: string }) =>
    request<Person>('PATCH', `/people/${id}`, change),
};

export const providerUrl = '/api/session/provider';
