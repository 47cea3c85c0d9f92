import type { Map as MapLibre } from 'maplibre-gl';
import { useEffect, useMemo, useState } from 'react';
import type { Scene } from '../atlas/loading';
import { renumbered } from '../atlas/renumbering';
import { FocusCamera } from '../map/Camera';
import { useMap } from '../map/MapView';
import { UnitPointer } from '../map/UnitPointer';
import type { Focus } from '../map/useMapState';
import { VersionMap } from '../map/VersionMap';
import { titleOf, type Comparison } from './comparison';

interface Props {
  comparison: Comparison;
  focus?: Focus | null;
  still?: boolean;
}

/** Two versions side by side, moving together. Moved units keep their full color, and the rest fade. */
export function ComparedMaps({ comparison: { from, to, moved }, focus = null, still = false }: Props) {
  const [maps] = useState(() => new Set<MapLibre>());
  const lit = useMemo(() => focus ?? { vertices: moved, edges: [] }, [focus, moved]);
  const before = useMemo(
    () => ({
      stressed: renumbered({ vertices: moved, edges: [] }, to.atlas, from.atlas).vertices,
      lit: renumbered(lit, to.atlas, from.atlas),
    }),
    [from, to, moved, lit],
  );
  const legend = moved.length > 0 && (
    <p className="row">
      <span className="swatch moved" /> Moved
    </p>
  );
  const side = (name: string, scene: Scene) => (
    <VersionMap
      label={`${name}: ${titleOf(scene)}`}
      atlas={scene.atlas}
      version={scene.version}
      {...(scene === from ? { ...before, legend } : { stressed: moved, lit })}
      still={still}
    >
      <div className="map-corner top-left wide">
        <p className="floating padded">
          <strong>{name}</strong> · {titleOf(scene)}
        </p>
      </div>
      {!still && (
        <>
          <MoveTogether maps={maps} />
          <UnitPointer describe={(unit) => scene.atlas.name(unit)} />
          {scene === to && <FocusCamera atlas={scene.atlas} focus={focus} />}
        </>
      )}
    </VersionMap>
  );
  return (
    <div className="side-by-side">
      {side('Before', from)}
      {side('After', to)}
    </div>
  );
}

function MoveTogether({ maps }: { maps: Set<MapLibre> }) {
  const map = useMap();
  useEffect(() => {
    maps.add(map);
    const following = map.on('move', (event) => {
      if ('isFollowing' in event) return;
      for (const other of maps) {
        if (other !== map) other.jumpTo({ center: map.getCenter(), zoom: map.getZoom() }, { isFollowing: true });
      }
    });
    return () => {
      following.unsubscribe();
      maps.delete(map);
    };
  }, [map, maps]);
  return null;
}
