import { useEffect, useRef } from 'react';
import { useMap } from './MapView';
import { TILES } from './style';

type Value = string | true | null;

interface Props {
  layer: string;
  name: 'color' | 'cut' | 'lit';
  count: number;
  /** Null for the style's default. It is asked again, for every feature, whenever it is a new function. */
  valueOf: (feature: number) => Value;
}

/** Keeps one state of a tile layer's features up to date, and tells the map only of those that changed. */
export function FeatureState({ layer, name, count, valueOf }: Props) {
  const map = useMap();
  const applied = useRef<Value[]>([]);
  useEffect(() => {
    if (applied.current.length < count) applied.current = new Array<Value>(count).fill(null);
    const values = applied.current;
    for (let id = 0; id < count; id++) {
      const value = valueOf(id);
      if (value === values[id]) continue;
      values[id] = value;
      map.setFeatureState({ source: TILES, sourceLayer: layer, id }, { [name]: value });
    }
  }, [map, layer, name, count, valueOf]);
  return null;
}
