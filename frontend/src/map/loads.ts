import type { LinkLoad } from '../api/types';
import { LOADS } from './colors';

export const utilization = ({ bitsPerSecond, capacity }: LinkLoad) => bitsPerSecond / capacity;

/** The same on every map. A class holds the loads up to and including its limit. */
export const LOAD_CLASSES = [0.5, 0.75, 0.9, 1].map((most, index) => ({ most, color: LOADS[index] ?? '' }));

/** The color of each edge that carries something: that of the fullest of its parallel links. */
export function loadColors(loads: readonly LinkLoad[]): Map<number, string> {
  const ascending = loads.toSorted((one, other) => utilization(one) - utilization(other));
  return new Map(
    ascending.map((load) => [load.edge, LOAD_CLASSES.find(({ most }) => utilization(load) <= most)?.color ?? '']),
  );
}
