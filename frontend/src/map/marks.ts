import type { Feature, LineString, Point } from 'geojson';
import type { LonLat } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { INK } from './colors';

type PointKind = 'center' | 'dot' | 'ring' | 'label';
type LineKind = 'span' | 'pair' | 'bridge' | 'change';

/** Something drawn over the units. The style says what each kind looks like. */
export type Mark = Feature<Point | LineString, { kind: PointKind | LineKind; color: string; label?: string }>;

export function pointMark(kind: PointKind, coordinates: LonLat, color = INK, label?: string): Mark {
  const properties = label === undefined ? { kind, color } : { kind, color, label };
  return { type: 'Feature', geometry: { type: 'Point', coordinates }, properties };
}

export function lineMark(kind: LineKind, coordinates: LonLat[], color = INK): Mark {
  return { type: 'Feature', geometry: { type: 'LineString', coordinates }, properties: { kind, color } };
}

export function pairMark(kind: LineKind, atlas: Atlas, units: readonly number[], color?: string): Mark {
  return lineMark(
    kind,
    units.map((unit) => atlas.position(unit)),
    color,
  );
}
