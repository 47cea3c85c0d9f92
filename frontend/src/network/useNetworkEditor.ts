import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { queries } from '../api/queries';
import type { DatasetSummary, LonLat } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { DraftStore } from '../drafts/DraftStore';
import { record, redo, startingAt, undo } from '../edit/undo';
import { changeCount, NO_CHANGES, rowsOf, settled, type LinkRow, type NetworkDraft } from './draft';
import { partsOf, type Parts } from './parts';

export const networkDraftsOf = (dataset: DatasetSummary) => new DraftStore<NetworkDraft>('network', dataset);

/** The form that is open. Both the map and the panel open them. */
export type NetworkDialog =
  | { kind: 'new-computer'; position: LonLat | null }
  | { kind: 'computers' }
  | { kind: 'new-link'; from: string; to: string }
  | { kind: 'link'; link: LinkRow };

const FEW_EDGES = 5000;

const NO_PARTS: Parts = { computers: [], links: [] };

/**
 * A network's unsaved changes, with undo and across reloads, and what is selected in it. The links of a large one are only
 * loaded once the editor is shown, or has changes.
 */
export function useNetworkEditor(atlas: Atlas, isShown: boolean, kept: NetworkDraft, slot: number) {
  const [stack, setStack] = useState(() => startingAt(kept));
  const asked = stack.present;
  const isSmall = atlas.dataset.kind === 'network' && atlas.revision.edgeCount <= FEW_EDGES;
  const query = useQuery({
    ...queries.network(atlas.dataset.id, atlas.revision.number),
    enabled: isShown || isSmall || changeCount(asked) > 0,
  });
  const network = query.data;
  const stored = useMemo(() => (network ? partsOf(atlas, network) : NO_PARTS), [atlas, network]);
  const draft = useMemo(() => (network ? settled(stored, asked) : asked), [network, stored, asked]);
  const rows = useMemo(() => rowsOf(stored, network ? draft : NO_CHANGES), [network, stored, draft]);
  const computerById = useMemo(() => new Map(rows.computers.map((row) => [row.id, row])), [rows]);

  const { dataset } = atlas;
  useEffect(() => {
    if (dataset.kind === 'network') void networkDraftsOf(dataset).store(slot, changeCount(draft) > 0 ? draft : null);
  }, [dataset, slot, draft]);

  const [chosen, select] = useState<ReadonlySet<string>>(new Set());
  const selected = useMemo(
    () => rows.computers.filter(({ id, standing }) => chosen.has(id) && standing !== 'removed'),
    [rows, chosen],
  );
  const [dialog, setDialog] = useState<NetworkDialog | null>(null);
  const nameOf = (id: string) => computerById.get(id)?.name || id;

  return {
    atlas,
    query,
    stored,
    draft,
    ...rows,
    computerById,
    nameOf,
    endsOf: ({ from, to }: Pick<LinkRow, 'from' | 'to'>) => `${nameOf(from)} – ${nameOf(to)}`,
    change: (changed: (before: NetworkDraft) => NetworkDraft) =>
      setStack((before) => record(before, changed(settled(stored, before.present)))),
    /** Begins afresh, with nothing to undo. */
    restart: (from = NO_CHANGES) => setStack(startingAt(from)),
    undo: stack.past.length > 0 ? () => setStack(undo) : null,
    redo: stack.future.length > 0 ? () => setStack(redo) : null,
    chosen,
    selected,
    select: (ids: readonly string[]) => select(new Set(ids)),
    setSelected: (ids: readonly string[], isSelected: boolean) =>
      select((before) => {
        const after = new Set(before);
        for (const id of ids) {
          if (isSelected) after.add(id);
          else after.delete(id);
        }
        return after;
      }),
    dialog,
    setDialog,
  };
}

export type NetworkEditor = ReturnType<typeof useNetworkEditor>;
