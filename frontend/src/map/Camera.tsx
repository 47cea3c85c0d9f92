import { useEffect, useMemo } from 'react';
import type { Bounds } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { useMap } from './MapView';
import { onePixelZoom } from './mercator';
import type { Focus } from './useMapState';

/** Moves the map to the bounds, each time that they are a new array. */
export function Camera({ bounds, maxZoom }: { bounds: Bounds | null; maxZoom: number }) {
  const map = useMap();
  useEffect(() => {
    if (!bounds) return;
    const padding = Math.min(map.getCanvas().clientWidth, map.getCanvas().clientHeight) / 5;
    map.fitBounds(bounds, { padding, maxZoom, duration: 500 });
  }, [map, bounds, maxZoom]);
  return null;
}

/** A network of up to this many vertices is legible whole, and is better left that way. */
const SMALL_NETWORK = 200;

export function FocusCamera({ atlas, focus }: { atlas: Atlas; focus: Focus | null }) {
  const bounds = useMemo(() => {
    if (!focus?.zoom || focus.vertices.length + focus.edges.length === 0) return null;
    return !atlas.hasPolygons && atlas.size <= SMALL_NETWORK ? null : atlas.boundsAround(focus);
  }, [atlas, focus]);
  const isPoint = bounds?.[0] === bounds?.[2];
  return <Camera bounds={bounds} maxZoom={onePixelZoom(atlas.revision.map.bounds, atlas.size) + (isPoint ? 7 : 11)} />;
}
