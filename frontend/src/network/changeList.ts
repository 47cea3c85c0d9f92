import { ATTRIBUTES, type Parts } from './parts';
import { rowsOf, type NetworkDraft } from './draft';
import type { Patch } from './patches';

export interface ListedChange {
  of: keyof NetworkDraft;
  id: string;
  text: string;
}

const VERBS = { added: 'Add', removed: 'Remove', changed: 'Change' };

function sentence<Name extends string>(
  subject: string,
  { standing, fields }: Patch<Record<Name, string>>,
  before: Record<Name, string> | undefined,
  names: readonly Name[],
  more: string[] = [],
): string {
  const values = names.flatMap((name) => {
    const value = fields[name];
    if (!before) return value ? `${name} ${value}` : [];
    return value === undefined ? [] : `${name} ${before[name] || 'none'} → ${value || 'none'}`;
  });
  const details = [...values, ...more].join(', ');
  return `${VERBS[standing]} ${subject}${details && `: ${details}`}`;
}

/** A draft in words, with a line for each computer and link. */
export function listChanges(stored: Parts, draft: NetworkDraft): ListedChange[] {
  const rows = rowsOf(stored, draft);
  const names = new Map(rows.computers.map(({ id, name }) => [id, name]));
  const computers = rows.computers.flatMap(({ id, name }, place): ListedChange | [] => {
    const patch = draft.computers.get(id);
    const before = stored.computers[place];
    if (!patch) return [];
    const text = before
      ? sentence(before.name, patch, before, ['name', ...ATTRIBUTES], patch.fields.position ? ['position'] : [])
      : sentence(name, patch, undefined, ATTRIBUTES);
    return { of: 'computers', id, text };
  });
  const links = rows.links.flatMap(({ id, from, to }, place): ListedChange | [] => {
    const patch = draft.links.get(id);
    if (!patch) return [];
    const subject = `the link ${names.get(from) ?? from} – ${names.get(to) ?? to}`;
    return { of: 'links', id, text: sentence(subject, patch, stored.links[place], ['capacity', 'length', 'risk']) };
  });
  return [...computers, ...links];
}
