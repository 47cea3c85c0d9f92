import { createContext, use, type ReactNode } from 'react';
import type { Permission } from '../api/types';

/** What a role may do. The server decides; the page only hides what would be refused. */
export const Permissions = createContext<readonly Permission[]>(['read', 'edit', 'analyze', 'comment', 'decide']);

export function useMay(permission: Permission): boolean {
  return use(Permissions).includes(permission);
}

/** Shows its children only to those who have the permission. */
export function May({ to, children }: { to: Permission; children: ReactNode }) {
  return useMay(to) && children;
}
