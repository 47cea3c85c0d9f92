import type { Start, TerritoryEdit } from '../api/types';
import { territoryOf, UNASSIGNED, withoutStrayCenters, type Draft, type DraftTerritory } from './draft';

/** Changes by hand, as a save or the start of a run sends them. */
export type Edit = Omit<Start, 'version'>;

/** How a draft differs from the version that it started from. */
export interface Changes {
  moved: number[];
  /** Added or changed, as they are now. */
  altered: DraftTerritory[];
  removed: DraftTerritory[];
  locked: number[];
  unlocked: number[];
}

const PROPERTIES = ['name', 'color', 'locked', 'center'] as const;

export function changesBetween(base: Draft, draft: Draft): Changes {
  const moved: number[] = [];
  const [was, is] = [base.owners, draft.owners];
  for (let unit = 0; unit < is.length; unit++) {
    if (is[unit] !== was[unit]) moved.push(unit);
  }
  const before = new Map(base.territories.map((territory) => [territory.key, territory]));
  const kept = new Set(draft.territories.map(({ key }) => key));
  return {
    moved,
    altered: draft.territories.filter((now) => PROPERTIES.some((each) => now[each] !== before.get(now.key)?.[each])),
    removed: base.territories.filter(({ key }) => !kept.has(key)),
    locked: [...draft.lockedUnits].filter((unit) => !base.lockedUnits.has(unit)),
    unlocked: [...base.lockedUnits].filter((unit) => !draft.lockedUnits.has(unit)),
  };
}

export function isEmpty({ moved, altered, removed, locked, unlocked }: Changes): boolean {
  return [moved, altered, removed, locked, unlocked].every((list) => list.length === 0);
}

/** Whether members or centers differ, so that what was proven of `base` no longer holds. Names and locks do not count. */
export function isRedrawn({ base, changes }: { base: Draft; changes: Changes }): boolean {
  return (
    changes.moved.length + changes.removed.length > 0 ||
    changes.altered.some(({ key, center }) => center !== territoryOf(base, key)?.center)
  );
}

/** The request that turns `base` into `draft` on the server. */
export function editBetween(base: Draft, draft: Draft, idOf: (unit: number) => string): Edit {
  const { moved, altered, removed, locked, unlocked } = changesBetween(base, draft);
  const names = new Map(draft.territories.map(({ key, name }) => [key, name]));
  const restyle = ({ key, name, color, locked: isLocked, center }: DraftTerritory): TerritoryEdit => ({
    name: territoryOf(base, key)?.name ?? name,
    rename: name,
    color,
    locked: isLocked,
    center: center === null ? '' : idOf(center),
  });
  return {
    // Each entry names its territory as it was. New ones come last, and so may take a name that has become free.
    territories: [...removed.map(({ name }) => ({ name, remove: true })), ...altered.map(restyle)],
    moves: Object.fromEntries(moved.map((unit) => [idOf(unit), names.get(draft.owners[unit] ?? UNASSIGNED) ?? null])),
    lock: locked.map(idOf),
    unlock: unlocked.map(idOf),
  };
}

/** Makes the changes from `base` to `draft` in `newer` too. Where both changed the same thing, the draft wins. */
export function rebase(base: Draft, draft: Draft, newer: Draft): Draft {
  const { moved, altered, removed, locked, unlocked } = changesBetween(base, draft);
  const territories = new Map(newer.territories.map((territory) => [territory.key, territory]));
  for (const { key } of removed) territories.delete(key);

  const owners = newer.owners.map((owner) => (territories.has(owner) ? owner : UNASSIGNED));
  for (const unit of moved) owners[unit] = draft.owners[unit] ?? UNASSIGNED;
  const gaining = new Set(moved.map((unit) => owners[unit]));

  for (const mine of draft.territories.filter((each) => altered.includes(each) || gaining.has(each.key))) {
    const old = territoryOf(base, mine.key);
    const theirs = territories.get(mine.key) ?? mine;
    const pick = <P extends keyof DraftTerritory>(property: P) =>
      (mine[property] === old?.[property] ? theirs : mine)[property];
    territories.set(mine.key, {
      key: mine.key,
      name: pick('name'),
      color: pick('color'),
      locked: pick('locked'),
      center: pick('center'),
    });
  }

  const lockedUnits = new Set([...newer.lockedUnits, ...locked]);
  for (const unit of unlocked) lockedUnits.delete(unit);
  const merged = { territories: withUniqueNames([...territories.values()]), owners, lockedUnits };
  return moved.length > 0 ? withoutStrayCenters(merged) : merged;
}

function withUniqueNames(territories: DraftTerritory[]): DraftTerritory[] {
  const taken = new Set<string>();
  return territories.map((territory) => {
    let name = territory.name;
    for (let copy = 2; taken.has(name); copy++) name = `${territory.name} (${copy})`;
    taken.add(name);
    return { ...territory, name };
  });
}
