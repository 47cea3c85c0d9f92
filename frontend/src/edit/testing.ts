import { UNASSIGNED, type Draft } from './draft';

/** A draft from one character per unit: a digit is its territory's key and name, and a dot is unassigned. */
export function draftFrom(units: string): Draft {
  const owners = Int32Array.from(units, (unit) => (unit === '.' ? UNASSIGNED : Number(unit)));
  const keys = [...new Set(owners)].filter((key) => key !== UNASSIGNED).sort();
  const territories = keys.map((key) => ({ key, name: String(key), color: '#000000', locked: false, center: null }));
  return { owners, territories, lockedUnits: new Set() };
}

/** The reverse of {@link draftFrom}, by the territories' names. */
export function picture({ owners, territories }: Draft): string {
  return Array.from(owners, (owner) => territories.find(({ key }) => key === owner)?.name ?? '.').join('');
}

/** Whole numbers below a limit, the same for the same seed (Park and Miller's generator). */
export function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}
