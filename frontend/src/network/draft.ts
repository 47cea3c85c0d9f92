import type { ComputerEdit, LinkEdit, NetworkEdit } from '../api/types';
import { BLANK_COMPUTER, BLANK_LINK, type ComputerFields, type LinkFields, type Parts } from './parts';
import { patched, stillOpen, withChange, withRemoval, type Patches, type Row, type Standing } from './patches';

/** Unsaved changes to a network. They go by ids, and so also fit a revision that is saved meanwhile. */
export interface NetworkDraft {
  computers: Patches<ComputerFields>;
  links: Patches<LinkFields>;
}

export type ComputerRow = Row<ComputerFields>;
export type LinkRow = Row<LinkFields>;

export const NO_CHANGES: NetworkDraft = { computers: new Map(), links: new Map() };

export const changeCount = ({ computers, links }: NetworkDraft) => computers.size + links.size;

/** The network as it would be saved. A removed computer takes its links with it. */
export function rowsOf(stored: Parts, draft: NetworkDraft): { computers: ComputerRow[]; links: LinkRow[] } {
  const isGone = (id: string) => draft.computers.get(id)?.standing === 'removed';
  return {
    computers: patched(stored.computers, draft.computers, BLANK_COMPUTER),
    links: patched(stored.links, draft.links, BLANK_LINK).map((link) =>
      isGone(link.from) || isGone(link.to) ? { ...link, standing: 'removed' } : link,
    ),
  };
}

/** An id that the network does not have adds a computer. */
export function setComputers(
  stored: Parts,
  draft: NetworkDraft,
  ids: readonly string[],
  change: Partial<ComputerFields>,
) {
  return { ...draft, computers: withChange(draft.computers, stored.computers, ids, change) };
}

export function setLink(stored: Parts, draft: NetworkDraft, id: string, change: Partial<LinkFields>): NetworkDraft {
  return { ...draft, links: withChange(draft.links, stored.links, [id], change) };
}

/** The server gives a new link its id. Until then it goes by one that is hard to meet in a file. */
export function addLink(stored: Parts, draft: NetworkDraft, fields: LinkFields): NetworkDraft {
  let number = draft.links.size;
  while (draft.links.has(`\n${number}`)) number++;
  return setLink(stored, draft, `\n${number}`, fields);
}

export function removeLink(draft: NetworkDraft, id: string): NetworkDraft {
  return { ...draft, links: withRemoval(draft.links, [id]) };
}

export function removeComputers(draft: NetworkDraft, ids: readonly string[]): NetworkDraft {
  return { ...draft, computers: withRemoval(draft.computers, ids) };
}

/** Leaves out the changes that the revision has already, and those to what is gone. */
export function settled(stored: Parts, draft: NetworkDraft): NetworkDraft {
  const computers = stillOpen(draft.computers, stored.computers);
  const links = stillOpen(draft.links, stored.links);
  if (links.size === 0) return { computers, links };
  const remaining = patched(stored.computers, computers, BLANK_COMPUTER).filter((row) => row.standing !== 'removed');
  const ends = new Set(remaining.map(({ id }) => id));
  const joined = patched(stored.links, links, BLANK_LINK).filter(({ from, to }) => ends.has(from) && ends.has(to));
  const ids = new Set(joined.map(({ id }) => id));
  return { computers, links: new Map([...links].filter(([id]) => ids.has(id))) };
}

function having<Fields>(patches: Patches<Fields>, standing: Standing) {
  return [...patches].filter(([, patch]) => patch.standing === standing).map(([id, { fields }]) => ({ id, fields }));
}

function computerEdit({ id, fields }: { id: string; fields: Partial<ComputerFields> }): ComputerEdit {
  const { name, position, ...values } = fields;
  return { id, name, lon: position?.[0], lat: position?.[1], values };
}

export function linkValues({ capacity, length, risk }: Partial<LinkFields>): Omit<LinkEdit, 'id'> {
  return { capacity: capacity || undefined, length: length ? Number(length) : undefined, risk };
}

/** The request that makes a settled draft a revision. */
export function editOf({ computers, links }: NetworkDraft): Omit<NetworkEdit, 'parent'> {
  return {
    addComputers: having(computers, 'added').map(computerEdit),
    changeComputers: having(computers, 'changed').map(computerEdit),
    removeComputers: having(computers, 'removed').map(({ id }) => id),
    addLinks: having(links, 'added').map(({ fields }) => ({
      from: fields.from ?? '',
      to: fields.to ?? '',
      ...linkValues(fields),
    })),
    changeLinks: having(links, 'changed').map(({ id, fields }) => ({ id, ...linkValues(fields) })),
    removeLinks: having(links, 'removed').map(({ id }) => id),
  };
}
