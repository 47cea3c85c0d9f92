import type { Atlas } from '../atlas/Atlas';
import { areNumberedAlike } from '../atlas/renumbering';
import { UNASSIGNED, type Draft } from './draft';

/** A draft as another revision numbers its units. Those that are new there are unassigned. */
export function carried(draft: Draft, from: Atlas, to: Atlas): Draft {
  if (areNumberedAlike(from, to)) return draft;
  const there = (unit: number | null) => (unit === null ? undefined : to.find(from.id(unit)));
  return {
    owners: Int32Array.from(to.graph.ids, (id) => draft.owners[from.find(id) ?? -1] ?? UNASSIGNED),
    territories: draft.territories.map((territory) => ({ ...territory, center: there(territory.center) ?? null })),
    lockedUnits: new Set([...draft.lockedUnits].flatMap((unit) => there(unit) ?? [])),
  };
}
