import { createContext } from 'react';
import type { Person, Role } from '../api/types';

/** Who is signed in. Nobody is on a server without accounts. */
export const SignedIn = createContext<Person | null>(null);

export const ROLES: Record<Role, string> = {
  viewer: 'Reads, compares and downloads plans.',
  planner: 'Adds datasets, and edits, solves, proposes and comments on plans.',
  reviewer: 'Comments on plans, and approves or rejects them.',
  admin: 'Does everything, and manages people.',
};

const RETURN_KEY = 'bailiwick-return-to';

/** The provider sends the browser back to the home page, so the link that it followed is kept here meanwhile. */
export function rememberPlace() {
  sessionStorage.setItem(RETURN_KEY, location.hash);
}

export function returnToPlace() {
  const place = sessionStorage.getItem(RETURN_KEY);
  sessionStorage.removeItem(RETURN_KEY);
  if (place) location.replace(place);
}
