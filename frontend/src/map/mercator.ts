import type { Bounds } from '../api/types';

/** The width of the world at zoom 0, in pixels. */
const WORLD_PIXELS = 512;

/** Web Mercator, with the world as a unit square. */
export const mercatorX = (lon: number) => lon / 360 + 0.5;

export const mercatorY = (lat: number) => 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI);

export const worldPixels = (zoom: number) => WORLD_PIXELS * 2 ** zoom;

/** The zoom at which units, if spread evenly over the bounds, would be one pixel apart. */
export function onePixelZoom([west, south, east, north]: Bounds, unitCount: number): number {
  const side = Math.max(mercatorX(east) - mercatorX(west), mercatorY(south) - mercatorY(north), 1e-7);
  return Math.log2(Math.sqrt(unitCount) / (side * WORLD_PIXELS));
}

/** The reverse of {@link mercatorY}. */
export const latitudeAt = (y: number) => (Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) * 180) / Math.PI;
