import { Maximize } from 'lucide-react';
import { Map as MapLibre, NavigationControl, setWorkerUrl, type GeoJSONSource } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { createContext, use, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { IconButton } from '../ui/Button';
import { Failure } from '../ui/states';
import { LoadedFeatures } from './LoadedFeatures';
import type { Mark } from './marks';
import { MARKS, styleOf, type Drawing } from './style';
import { useCountries } from './useCountries';

setWorkerUrl(workerUrl);

interface ReadyMap {
  map: MapLibre;
  loaded: LoadedFeatures;
}

const MapContext = createContext<ReadyMap | null>(null);

/** The map around this component, with its style loaded. */
export function useTileMap(): ReadyMap {
  const ready = use(MapContext);
  if (!ready) throw new Error('This component belongs inside a MapView.');
  return ready;
}

export const useMap = () => useTileMap().map;

export interface MapViewProps {
  label: string;
  drawing: Drawing;
  marks?: Mark[];
  /** A still map has no controls, and can be printed. */
  still?: boolean;
  children?: ReactNode;
}

/** A dataset's vector tiles. Its children color them, and add tools. */
export function MapView(props: MapViewProps) {
  return <TileMap key={props.drawing.source.tiles} {...props} />;
}

function TileMap({ label, drawing, marks, still = false, children }: MapViewProps) {
  const container = useRef<HTMLDivElement>(null);
  const [ready, setReady] = useState<ReadyMap | null>(null);
  const map = ready?.map;
  const [fault, setFault] = useState<Error | null>(null);
  const [isDrawn, setDrawn] = useState(false);
  const [picture, setPicture] = useState<string>();
  // The margin leaves room for the controls above and below, and for labels at the sides.
  const fitIn = ({ clientWidth, clientHeight }: HTMLElement) => {
    const [x, y] = [Math.min(68, clientWidth / 16), Math.min(68, clientHeight / 12)];
    return { padding: { left: x, right: x, top: y, bottom: y }, maxZoom: 17 };
  };

  const create = useEffectEvent((element: HTMLElement) => {
    const created = new MapLibre({
      container: element,
      style: styleOf(drawing),
      bounds: drawing.source.bounds,
      fitBoundsOptions: fitIn(element),
      interactive: !still,
      pixelRatio: still ? 2 : undefined,
      canvasContextAttributes: { preserveDrawingBuffer: still },
      // Only a map across the 180th meridian needs the next copy of the world.
      renderWorldCopies: drawing.source.bounds[0] < -180 || drawing.source.bounds[2] > 180,
      attributionControl: false,
      boxZoom: false,
      dragRotate: false,
      maxPitch: 0,
      fadeDuration: 0,
      locale: { 'Map.Title': label },
    });
    created.touchZoomRotate.disableRotation();
    created.keyboard.disableRotation();
    if (!still) created.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
    const loaded = new LoadedFeatures(created);
    created.on('style.load', () => setReady({ map: created, loaded }));
    created.on('error', ({ error }) => setFault(new Error(`Part of the map could not be drawn. ${error.message}`)));
    created.on('movestart', () => setFault(null));
    created.on('idle', () => {
      setDrawn(true);
      if (still) setPicture(created.getCanvas().toDataURL());
    });
    return created;
  });

  useEffect(() => {
    try {
      const created = create(container.current as HTMLElement);
      return () => created.remove();
    } catch (cause) {
      setFault(new Error('This browser cannot draw maps. Switch on WebGL, or use another browser.', { cause }));
      return undefined;
    }
  }, []);

  useEffect(() => {
    void map?.getSource<GeoJSONSource>(MARKS)?.setData({ type: 'FeatureCollection', features: marks ?? [] });
  }, [map, marks]);

  // The network comes first: both are drawn by the same worker.
  const hasCountries = useCountries(isDrawn ? map : undefined, drawing.source);

  return (
    <div className="map" data-drawn={isDrawn}>
      <div ref={container} className="map-canvas" />
      {picture && <img className="map-picture" src={picture} alt={label} />}
      <div className="map-status">
        <Failure error={fault} />
        {!isDrawn && !fault && <p className="floating padded">Drawing the map…</p>}
      </div>
      {hasCountries && <p className="map-credit">Outlines: Natural Earth</p>}
      {map && !still && (
        <div className="map-corner bottom-right">
          <div className="floating">
            <IconButton
              icon={Maximize}
              label="Show everything"
              onClick={() => map.fitBounds(drawing.source.bounds, fitIn(map.getContainer()))}
            />
          </div>
        </div>
      )}
      {ready && <MapContext value={ready}>{children}</MapContext>}
    </div>
  );
}
