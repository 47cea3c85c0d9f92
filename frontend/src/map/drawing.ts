import type { Atlas } from '../atlas/Atlas';
import { INK } from './colors';
import { pointMark } from './marks';
import type { Drawing } from './style';

/** A map of more polygons is one of blocks, whose names say little. */
const MOST_NAMED = 10_000;

export function drawingOf(atlas: Atlas): Drawing {
  const named = atlas.hasPolygons && atlas.size <= MOST_NAMED ? atlas.graph.names : null;
  const names = named?.map((name, unit) => pointMark('label', atlas.position(unit), INK, name));
  return { source: atlas.revision.map, unitCount: atlas.size, capacities: capacityRange(atlas), names };
}

export function capacityRange(atlas: Atlas): Drawing['capacities'] {
  let least = Infinity;
  let greatest = 0;
  for (const capacity of atlas.graph.capacities ?? []) {
    if (!capacity) continue;
    least = Math.min(least, capacity);
    greatest = Math.max(greatest, capacity);
  }
  return least < greatest ? [least, greatest] : undefined;
}
