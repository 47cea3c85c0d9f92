import type { UnitGraph } from '../api/types';
import { mercatorX, mercatorY } from '../map/mercator';

/** In Web Mercator. */
export type Point = readonly [x: number, y: number];

/** Finds units by their inner points. Unlike asking the map, it also finds those too small to be drawn. */
export class UnitPoints {
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;

  constructor({ lon, lat }: Pick<UnitGraph, 'lon' | 'lat'>) {
    this.xs = new Float64Array(lon).map(mercatorX);
    this.ys = new Float64Array(lat).map(mercatorY);
  }

  inRectangle([x1, y1]: Point, [x2, y2]: Point): number[] {
    return this.where((x, y) => (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0);
  }

  /** The units that a round brush sweeps on its straight way between two points. */
  alongStroke([x1, y1]: Point, [x2, y2]: Point, radius: number): number[] {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const squaredLength = dx * dx + dy * dy || 1;
    return this.where((x, y) => {
      const share = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / squaredLength));
      return (x - x1 - share * dx) ** 2 + (y - y1 - share * dy) ** 2 <= radius * radius;
    });
  }

  private where(test: (x: number, y: number) => boolean): number[] {
    const units: number[] = [];
    for (let unit = 0; unit < this.xs.length; unit++) {
      if (test(this.xs[unit] ?? 0, this.ys[unit] ?? 0)) units.push(unit);
    }
    return units;
  }
}

/** The units that have the same value as this one. A unit without a value stands alone. */
export function sameGroup(values: readonly (string | number | null)[], unit: number): number[] {
  const group = values[unit];
  if (group == null || group === '') return [unit];
  return values.flatMap((value, other) => (value === group ? other : []));
}
