import { useEffect, useRef } from 'react';
import type { TileLayer } from './LoadedFeatures';
import { useTileMap } from './MapView';
import { TILES } from './style';

type Value = string | true | null;

interface Props {
  layer: TileLayer;
  name: 'color' | 'cut' | 'lit' | 'loaded';
  /** Null for the style's default. It is asked again, for every loaded feature, whenever it is a new function. */
  valueOf: (feature: number) => Value;
}

/** Keeps one state of a tile layer's features up to date, and tells the map only of those that changed. */
export function FeatureState({ layer, name, valueOf }: Props) {
  const { map, loaded } = useTileMap();
  const applied = useRef<Value[]>([]);
  useEffect(() => {
    const ids = loaded.ids(layer);
    const values = applied.current;
    let next = 0;
    const catchUp = () => {
      for (; next < ids.length; next++) {
        const id = ids[next] ?? 0;
        const value = valueOf(id);
        const isChanged = value !== (values[next] ?? null);
        values[next] = value;
        if (isChanged) map.setFeatureState({ source: TILES, sourceLayer: layer, id }, { [name]: value });
      }
    };
    catchUp();
    return loaded.subscribe(catchUp);
  }, [map, loaded, layer, name, valueOf]);
  return null;
}

/** 1 at each of the indices, and 0 elsewhere. */
export function flags(count: number, indices: readonly number[] = []): Uint8Array {
  const set = new Uint8Array(count);
  for (const index of indices) set[index] = 1;
  return set;
}
