import type { Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';

/** The key of no territory. Territories that are not saved yet have keys below it. */
export const UNASSIGNED = -1;

export interface DraftTerritory {
  readonly key: number;
  readonly name: string;
  readonly color: string;
  readonly locked: boolean;
  readonly center: number | null;
}

/** A plan as it stands on screen. It never changes: each edit gives a new one. */
export interface Draft {
  readonly territories: readonly DraftTerritory[];
  /** Each unit's territory key. Where territories overlap, the one with the nearest center. */
  readonly owners: Int32Array;
  readonly lockedUnits: ReadonlySet<number>;
}

/** What a draft takes from a version. */
interface Saved {
  readonly territories: readonly (DraftTerritory & { readonly members: readonly number[] })[];
  readonly lockedUnits: readonly number[];
}

export function draftOf(version: Saved | null, atlas: Atlas): Draft {
  const owners = new Int32Array(atlas.size).fill(UNASSIGNED);
  const nearest = new Float64Array(atlas.size);
  const territories = version?.territories ?? [];
  for (const { key, center, members } of territories) {
    const [centerLon, centerLat] = atlas.position(center ?? members[0] ?? 0);
    const lonScale = Math.cos((centerLat * Math.PI) / 180);
    for (const unit of members) {
      const [lon, lat] = atlas.position(unit);
      const distance = ((lon - centerLon) * lonScale) ** 2 + (lat - centerLat) ** 2;
      if (owners[unit] === UNASSIGNED || distance < (nearest[unit] ?? 0)) {
        owners[unit] = key;
        nearest[unit] = distance;
      }
    }
  }
  return {
    territories: territories.map(({ key, name, color, locked, center }) => ({ key, name, color, locked, center })),
    owners,
    lockedUnits: new Set(version?.lockedUnits),
  };
}

/** Whether some unit is in several territories. */
export function overlaps(version: Version | null, unitCount: number): boolean {
  const memberships = version?.territories.reduce((sum, { members }) => sum + members.length, 0) ?? 0;
  return version !== null && memberships > unitCount - version.scores.unassignedCount;
}

export function territoryOf(draft: Draft, key: number | null | undefined): DraftTerritory | undefined {
  return draft.territories.find((territory) => territory.key === key);
}

export function membersOf(draft: Draft, key: number): number[] {
  const members: number[] = [];
  draft.owners.forEach((owner, unit) => {
    if (owner === key) members.push(unit);
  });
  return members;
}

/** Locked units, and locked territories, stay as they are. Gives the same draft when nothing moves. */
export function assign(draft: Draft, units: readonly number[], key: number): Draft {
  const locked = new Set(draft.territories.filter((territory) => territory.locked).map((territory) => territory.key));
  const moving = units.filter((unit) => {
    const owner = draft.owners[unit] ?? key;
    return owner !== key && !locked.has(owner) && !draft.lockedUnits.has(unit);
  });
  if (moving.length === 0 || locked.has(key)) return draft;
  const owners = draft.owners.slice();
  for (const unit of moving) owners[unit] = key;
  return withoutStrayCenters({ ...draft, owners });
}

/** A center must be a member of its territory. */
export function withoutStrayCenters(draft: Draft): Draft {
  const strays = ({ key, center }: DraftTerritory) => center !== null && draft.owners[center] !== key;
  if (!draft.territories.some(strays)) return draft;
  return { ...draft, territories: draft.territories.map((each) => (strays(each) ? { ...each, center: null } : each)) };
}

export function changeTerritory(draft: Draft, key: number, change: Partial<DraftTerritory>): Draft {
  return { ...draft, territories: draft.territories.map((each) => (each.key === key ? { ...each, ...change } : each)) };
}

/** The unit joins the territory if it may. */
export function placeCenter(draft: Draft, key: number, unit: number): Draft {
  const joined = assign(draft, [unit], key);
  return joined.owners[unit] === key ? changeTerritory(joined, key, { center: unit }) : draft;
}

/** Adds an empty territory at the end, with the lowest free number and a least used color. */
export function addTerritory(draft: Draft, palette: readonly string[]): Draft {
  const { territories } = draft;
  let number = 1;
  while (territories.some(({ name }) => name === String(number))) number++;
  const uses = (color: string) => territories.filter((territory) => territory.color === color).length;
  const color = palette.reduce((best, each) => (uses(each) < uses(best) ? each : best));
  const key = Math.min(UNASSIGNED, ...territories.map((territory) => territory.key)) - 1;
  return { ...draft, territories: [...territories, { key, name: String(number), color, locked: false, center: null }] };
}

export function removeTerritory(draft: Draft, key: number): Draft {
  return {
    ...draft,
    territories: draft.territories.filter((territory) => territory.key !== key),
    owners: draft.owners.map((owner) => (owner === key ? UNASSIGNED : owner)),
  };
}

export function setUnitLock(draft: Draft, unit: number, locked: boolean): Draft {
  const lockedUnits = new Set(draft.lockedUnits);
  if (locked) lockedUnits.add(unit);
  else lockedUnits.delete(unit);
  return { ...draft, lockedUnits };
}
