import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
import { useEffect, useEffectEvent, useState } from 'react';
import { useMap } from './MapView';
import { LINKS, UNITS } from './style';

export interface Pixel {
  x: number;
  y: number;
}

/** How far from a point a click may fall, in pixels. */
const REACH = 5;

export const unitAt = (map: MapLibre, at: Pixel) => featureAt(map, UNITS, at);

export const edgeAt = (map: MapLibre, at: Pixel) => featureAt(map, LINKS, at);

function featureAt(map: MapLibre, layer: string, { x, y }: Pixel): number | null {
  const layers = { layers: [layer] };
  const [exact] = map.queryRenderedFeatures([x, y], layers);
  const near = () =>
    map.queryRenderedFeatures(
      [
        [x - REACH, y - REACH],
        [x + REACH, y + REACH],
      ],
      layers,
    )[0];
  const id = (exact ?? near())?.id;
  return typeof id === 'number' ? id : null;
}

interface Props {
  describe: (unit: number) => string;
  /** Null is a click beside every unit. */
  onClick?: (unit: number | null) => void;
  cursor?: string;
}

/** Names the unit under the pointer, and reports clicks. */
export function UnitPointer({ describe, onClick, cursor }: Props) {
  const map = useMap();
  const [hover, setHover] = useState<(Pixel & { unit: number }) | null>(null);
  const click = useEffectEvent(({ point }: MapMouseEvent) => onClick?.(unitAt(map, point)));

  useEffect(() => {
    const subscriptions = [
      map.on('mousemove', ({ point, originalEvent }) => {
        const unit = originalEvent.buttons === 0 && !map.isMoving() ? unitAt(map, point) : null;
        setHover(unit === null ? null : { x: point.x, y: point.y, unit });
      }),
      map.on('mouseout', () => setHover(null)),
      map.on('movestart', () => setHover(null)),
      map.on('click', (event) => click(event)),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }, [map]);

  const shownCursor = cursor ?? (hover && onClick ? 'pointer' : '');
  useEffect(() => {
    map.getCanvas().style.cursor = shownCursor;
  }, [map, shownCursor]);

  return (
    hover && (
      <div className="map-tip" style={{ left: hover.x, top: hover.y }}>
        {describe(hover.unit)}
      </div>
    )
  );
}
