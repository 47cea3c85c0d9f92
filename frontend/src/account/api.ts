import { queryOptions } from '@tanstack/react-query';
import { get, post, request } from '../api/http';
import type { Person, Role, Session, Token } from '../api/types';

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
