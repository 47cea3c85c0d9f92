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
/** The pixels that a unit's card takes at the map's right edge. */
const CARD_WIDTH = 290;

/** Brings the places in focus into view. */
export function FocusCamera({ atlas, focus }: { atlas: Atlas; focus: Focus | null }) {
  const isEmpty = !focus || focus.vertices.length + focus.edges.length === 0;
  if (isEmpty) return null;
  if (!atlas.hasPolygons && atlas.size <= SMALL_NETWORK) return <Uncover atlas={atlas} focus={focus} />;
  return focus.zoom && <ZoomTo atlas={atlas} focus={focus} />;
}

function ZoomTo({ atlas, focus }: { atlas: Atlas; focus: Focus }) {
  const bounds = useMemo(() => atlas.boundsAround(focus), [atlas, focus]);
  const isPoint = bounds[0] === bounds[2] && bounds[1] === bounds[3];
  return <Camera bounds={bounds} maxZoom={onePixelZoom(atlas.revision.map.bounds, atlas.size) + (isPoint ? 7 : 11)} />;
}

/** Shows the whole network beside the unit's card, if any of the places is off the map or under the card. */
function Uncover({ atlas, focus }: { atlas: Atlas; focus: Focus }) {
  const map = useMap();
  useEffect(() => {
    const { clientWidth, clientHeight } = map.getCanvas();
    const right = clientWidth > 2 * CARD_WIDTH ? CARD_WIDTH : 0;
    const isHidden = (unit: number) => {
      const { x, y } = map.project(atlas.position(unit));
      return x < 0 || y < 0 || y > clientHeight || x > clientWidth - (y < 0.75 * clientHeight ? right : 0);
    };
    if ([...focus.vertices, ...focus.edges.flatMap((edge) => atlas.ends(edge))].some(isHidden)) {
      map.fitBounds(atlas.revision.map.bounds, {
        padding: { top: 68, bottom: 68, left: 56, right: right + 30 },
        duration: 500,
      });
    }
  }, [map, atlas, focus]);
  return null;
}
