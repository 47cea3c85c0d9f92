import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Atlas } from '../atlas/Atlas';
import { useMap } from '../map/MapView';
import { mercatorX, mercatorY, worldPixels } from '../map/mercator';
import { unitAt, type Pixel } from '../map/UnitPointer';
import { UnitPoints, type Point } from './selection';

interface Props {
  atlas: Atlas;
  shape: 'brush' | 'rectangle';
  /** Of the brush, in pixels. */
  radius: number;
  onPaint: (units: number[], gesture: symbol) => void;
}

/** Paints while the pointer is down. With Shift held, or with another button, a drag moves the map instead. */
export function DragPainter({ atlas, shape, radius, onPaint }: Props) {
  const map = useMap();
  const points = useMemo(() => new UnitPoints(atlas.graph), [atlas]);
  const stroke = useRef<{ gesture: symbol; start: Pixel; last: Pixel } | null>(null);
  const [cursor, setCursor] = useState<{ at: Pixel; start?: Pixel } | null>(null);

  const project = ({ x, y }: Pixel): Point => {
    const { lng, lat } = map.unproject([x, y]);
    return [mercatorX(lng), mercatorY(lat)];
  };
  const withUnitAt = (at: Pixel, units: number[]) => units.concat(unitAt(map, at) ?? []);

  const onPointer = useEffectEvent((event: PointerEvent) => {
    const at = { x: event.offsetX, y: event.offsetY };
    if (event.type === 'pointerdown' && event.button === 0 && event.isPrimary && !event.shiftKey) {
      map.getCanvas().setPointerCapture(event.pointerId);
      stroke.current = { gesture: Symbol(), start: at, last: at };
    }
    const now = stroke.current;
    if (now && shape === 'brush') {
      const reach = radius / worldPixels(map.getZoom());
      onPaint(withUnitAt(at, points.alongStroke(project(now.last), project(at), reach)), now.gesture);
      now.last = at;
    } else if (now && event.type === 'pointerup') {
      onPaint(withUnitAt(now.start, withUnitAt(at, points.inRectangle(project(now.start), project(at)))), now.gesture);
    } else if (!now && event.buttons !== 0) {
      map.panBy([-event.movementX, -event.movementY], { animate: false });
    }
    if (event.type === 'pointerup') stroke.current = null;
    setCursor({ at, start: stroke.current?.start });
  });

  useEffect(() => {
    const canvas = map.getCanvas();
    const listening = new AbortController();
    const { signal } = listening;
    const abandon = () => {
      stroke.current = null;
      setCursor(null);
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
      canvas.addEventListener(type, (event) => onPointer(event), { signal });
    }
    canvas.addEventListener('pointerleave', abandon, { signal });
    canvas.addEventListener('pointercancel', abandon, { signal });
    canvas.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    canvas.style.touchAction = 'none';
    map.dragPan.disable();
    return () => {
      listening.abort();
      canvas.style.touchAction = '';
      map.dragPan.enable();
    };
  }, [map]);

  if (!cursor) return null;
  const { at, start } = cursor;
  if (shape === 'brush') {
    return <div className="map-brush" style={{ left: at.x, top: at.y, width: 2 * radius, height: 2 * radius }} />;
  }
  if (!start) return null;
  const [left, top] = [Math.min(start.x, at.x), Math.min(start.y, at.y)];
  const [width, height] = [Math.abs(start.x - at.x), Math.abs(start.y - at.y)];
  return <div className="map-rectangle" style={{ left, top, width, height }} />;
}
