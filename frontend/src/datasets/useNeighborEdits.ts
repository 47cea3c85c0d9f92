import { useEffect, useMemo, useState } from 'react';
import type { DatasetSummary } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { DraftStore } from '../drafts/DraftStore';
import { PENDING, SPOTLIGHT } from '../map/colors';
import { pairMark } from '../map/marks';

export type Pair = readonly [number, number];

export interface PairEdit {
  pair: Pair;
  isAdded: boolean;
}

/** More lines than this would hide the map. */
export const MOST_PAIRS_SHOWN = 40_000;

const isSame = ([a, b]: Pair, [c, d]: Pair) => (a === c && b === d) || (a === d && b === c);

/** A map's units keep their indices, and a network's draft goes by ids. So one draft serves every revision. */
export const ANY_REVISION = 0;

export const pairDraftsOf = (dataset: DatasetSummary) => new DraftStore<PairEdit[]>('pairs', dataset);

/** Leaves out the edits that the revision has already, as after a save in another tab. */
function stillToDo(edits: PairEdit[], atlas: Atlas): PairEdit[] {
  if (edits.length === 0) return edits;
  const codeOf = ([a, b]: Pair) => Math.min(a, b) * atlas.size + Math.max(a, b);
  const absent = new Set(edits.map(({ pair }) => codeOf(pair)));
  atlas.graph.from.forEach((_, edge) => absent.delete(codeOf(atlas.ends(edge))));
  return edits.filter(({ pair, isAdded }) => isAdded === absent.has(codeOf(pair)));
}

/** Neighbor pairs that are to be added or removed, kept across reloads, and the lines that show them. */
export function useNeighborEdits(atlas: Atlas, unit: number | null, stored: PairEdit[]) {
  const [asked, setEdits] = useState(stored);
  const edits = useMemo(() => stillToDo(asked, atlas), [asked, atlas]);
  if (edits.length < asked.length) setEdits(edits);
  useEffect(() => {
    void pairDraftsOf(atlas.dataset).store(ANY_REVISION, edits.length > 0 ? edits : null);
  }, [atlas, edits]);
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
      ...[...all, ...own].map((pair) => pairMark('pair', atlas, pair, PENDING)),
      ...edits.map(({ pair, isAdded }) => pairMark('bridge', atlas, pair, isAdded ? PENDING : SPOTLIGHT)),
    ];
  }, [atlas, unit, neighbors, edits, showsAll]);

  /** Asking for the opposite of a pending edit takes that edit back. */
  const set = (pair: Pair, isAdded: boolean) =>
    setEdits((before) => [...before.filter((edit) => !isSame(edit.pair, pair)), { pair, isAdded }]);

  return { pending: edits, neighbors, marks, set, replace: setEdits, clear: () => setEdits([]), showsAll, setShowsAll };
}

export type NeighborEdits = ReturnType<typeof useNeighborEdits>;
