import { SHADES } from './colors';

export interface ShadeClass {
  least: number;
  greatest: number;
  color: string;
}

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
  return value == null ? null : (classes.find(({ greatest }) => value <= greatest)?.color ?? null);
}
