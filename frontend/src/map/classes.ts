import { LEANS, SHADES } from './colors';

export interface ShadeClass {
  least: number;
  greatest: number;
  color: string;
}

const between = (limits: number[], colors: string[]): ShadeClass[] =>
  colors.map((color, index) => ({ least: limits[index] ?? 0, greatest: limits[index + 1] ?? 1, color }));

/** Shares have the same classes on every map, with a limit at one half. */
export const SHARE_CLASSES = {
  group: between([0, 0.1, 0.2, 0.35, 0.5, 0.7], SHADES),
  election: between([0, 0.35, 0.45, 0.5, 0.55, 0.65], LEANS),
};

/** In percent. */
export const DISK_CLASSES = between([0, 10, 25, 50, 75, 90, 100], SHADES);

/** Ranges of values with about equally many units each, or one per value where there are few. Ascending. */
export function classify(values: readonly (number | null)[]): ShadeClass[] {
  const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
  const distinct = [...new Set(sorted)];
  const quantiles = SHADES.map((_, index) => sorted[Math.floor((index * sorted.length) / SHADES.length)] ?? 0);
  const starts = distinct.length <= SHADES.length ? distinct : [...new Set(quantiles)];
  // Where nearly all values are the least, such as empty blocks, the rest still get a class of their own.
  const kept = starts.length === 1 ? distinct.slice(0, 2) : starts;
  return kept.map((least, index) => ({
    least,
    greatest: distinct.findLast((value) => value < (kept[index + 1] ?? Infinity)) ?? least,
    color: SHADES[kept.length === 1 ? 2 : Math.round((index * (SHADES.length - 1)) / (kept.length - 1))] ?? '',
  }));
}

export function colorOf(classes: readonly ShadeClass[], value: number | null | undefined): string | null {
  return value == null ? null : ((classes.find(({ greatest }) => value <= greatest) ?? classes.at(-1))?.color ?? null);
}
