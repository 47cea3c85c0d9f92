import { useMemo, useState } from 'react';
import type { Atlas } from '../atlas/Atlas';
import { SPOTLIGHT } from '../map/colors';
import { pairMark } from '../map/marks';

export type Pair = readonly [number, number];

export interface PairEdit {
  pair: Pair;
  isAdded: boolean;
}

const PAIR_COLOR = '#2b7db6';
/** More lines than this would hide the map. */
export const MOST_PAIRS_SHOWN = 40_000;

const isSame = ([a, b]: Pair, [c, d]: Pair) => (a === c && b === d) || (a === d && b === c);

/** Neighbor pairs that are to be added or removed, and the lines that show them. */
export function useNeighborEdits(atlas: Atlas, unit: number | null) {
  const [edits, setEdits] = useState<PairEdit[]>([]);
  const [showsAll, setShowsAll] = useState(false);

  const neighbors = useMemo(() => {
    if (unit === null) return [];
    const edited = (other: number) => edits.some(({ pair }) => isSame(pair, [unit, other]));
    const added = edits
      .filter(({ pair, isAdded }) => isAdded && pair.includes(unit))
      .map(({ pair: [a, b] }) => a + b - unit);
    return [...atlas.neighbors([unit]).filter((other) => !edited(other)), ...added];
  }, [atlas, unit, edits]);

  const marks = useMemo(() => {
    const all = showsAll ? atlas.graph.from.map((_, edge) => atlas.ends(edge)) : [];
    const own = unit === null ? [] : neighbors.map((other) => [unit, other]);
    return [
      ...[...all, ...own].map((pair) => pairMark('pair', atlas, pair, PAIR_COLOR)),
      ...edits.map(({ pair, isAdded }) => pairMark('bridge', atlas, pair, isAdded ? PAIR_COLOR : SPOTLIGHT)),
    ];
  }, [atlas, unit, neighbors, edits, showsAll]);

  /** Asking for the opposite of a pending edit takes that edit back. */
  const set = (pair: Pair, isAdded: boolean) =>
    setEdits((before) => {
      const pending = before.find((edit) => isSame(edit.pair, pair));
      if (!pending) return [...before, { pair, isAdded }];
      return pending.isAdded === isAdded ? before : before.filter((edit) => edit !== pending);
    });

  return { pending: edits, neighbors, marks, set, clear: () => setEdits([]), showsAll, setShowsAll };
}

export type NeighborEdits = ReturnType<typeof useNeighborEdits>;
