import { useState } from 'react';
import type { Finding } from '../api/types';
import type { Atlas, Places } from '../atlas/Atlas';
import type { Mark } from './marks';

export interface Focus extends Places {
  /** Whether the map should move there. */
  zoom: boolean;
  /** Drawn for as long as the places are in focus. */
  marks?: Mark[];
}

/** A form that waits for clicks on the map. */
export interface Picker {
  prompt: string;
  onPick: (unit: number) => void;
  onDone: () => void;
}

/** What a side panel and its map share. */
export function useMapState({ dataset, revision }: Atlas, firstShade = '') {
  const [focus, setFocus] = useState<Focus | null>(null);
  const [unit, setUnit] = useState<number | null>(null);
  const [picker, setPicker] = useState<Picker | null>(null);
  const [pins, setPins] = useState<number[]>([]);
  const [obstacles, setObstacles] = useState<Finding[]>([]);
  const [shade, setShade] = useState<string | null>(null);
  // In an edited network, an index may stand for another computer in another revision.
  const numbering = dataset.kind === 'network' ? revision.number : 0;
  const [numbered, setNumbered] = useState(numbering);
  if (numbered !== numbering) {
    setNumbered(numbering);
    setFocus(null);
    setUnit(null);
  }
  return {
    focus,
    setFocus,
    /** Lights some places up, and moves the map there. */
    show: (vertices: readonly number[], edges: readonly number[] = []) => setFocus({ vertices, edges, zoom: true }),
    /** The unit whose details are open. */
    unit,
    inspect: (chosen: number | null, zoom = false) => {
      setUnit(chosen);
      setFocus(chosen === null ? null : { vertices: [chosen], edges: [], zoom });
    },
    picker,
    setPicker,
    /** The centers that a form lists. */
    pins,
    setPins,
    /** Why the run on screen has no plan. */
    obstacles,
    setObstacles,
    /** The key of what the units are shaded by; empty for none. */
    shade: shade ?? firstShade,
    setShade,
  };
}

export type MapState = ReturnType<typeof useMapState>;
