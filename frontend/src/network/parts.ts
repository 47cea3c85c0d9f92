import type { Link, LonLat, Network } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { exactBandwidth } from '../text/numbers';

/** The columns that the replica problems read by their names. */
export const ATTRIBUTES = ['demand', 'cost', 'existing', 'forbidden', 'domain', 'storage', 'supply'] as const;

export type Attribute = (typeof ATTRIBUTES)[number];

/** Values are texts, as a user types them. An empty one is missing. */
export interface ComputerFields extends Record<Attribute, string> {
  name: string;
  /** Null leaves it to the server to draw a new computer near a neighbor. */
  position: LonLat | null;
}

export interface LinkFields {
  /** The ids of its ends. */
  from: string;
  to: string;
  capacity: string;
  length: string;
  risk: string;
}

/** A computer or a link. `index` is a computer's unit or a link's edge, and null for one that is not saved yet. */
export type Part<Fields> = Fields & { id: string; index: number | null };

export interface Parts {
  computers: Part<ComputerFields>[];
  links: Part<LinkFields>[];
}

export const NO_VALUES: Record<Attribute, string> = {
  demand: '',
  cost: '',
  existing: '',
  forbidden: '',
  domain: '',
  storage: '',
  supply: '',
};

export const BLANK_COMPUTER: ComputerFields = { ...NO_VALUES, name: '', position: null };

export const BLANK_LINK: LinkFields = { from: '', to: '', capacity: '', length: '', risk: '' };

export const linkPart = (atlas: Atlas, { id, edge, from, to, capacity, length, risk }: Link): Part<LinkFields> => ({
  id,
  index: edge,
  from: atlas.id(from),
  to: atlas.id(to),
  capacity: capacity === null ? '' : exactBandwidth(capacity),
  // Only a length that is typed anew is sent back, so a measured one can be shown briefly.
  length: length === null ? '' : String(Number(length.toPrecision(7))),
  risk,
});

/** A stored revision as the editor's rows. */
export function partsOf(atlas: Atlas, { attributes, links }: Network): Parts {
  const computers = atlas.graph.ids.map((id, unit) => ({
    ...NO_VALUES,
    ...Object.fromEntries(attributes.map(({ name, values }) => [name, values[unit] ?? ''])),
    id,
    index: unit,
    name: atlas.name(unit),
    position: atlas.position(unit),
  }));
  return { computers, links: links.map((link) => linkPart(atlas, link)) };
}
