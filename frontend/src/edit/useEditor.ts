import { useEffect, useMemo, useState } from 'react';
import type { Plan, Version } from '../api/types';
import type { Scene } from '../atlas/loading';
import { DraftStore } from '../drafts/DraftStore';
import { useThrottled } from '../ui/useThrottled';
import { changesBetween, editBetween, isEmpty, type Changes, type Edit } from './changes';
import { draftOf, type Draft } from './draft';
import { tallyOf, type Tally } from './tally';
import { record, redo, startingAt, undo } from './undo';

/** Milliseconds. Counting then takes about a tenth of the time while a brush moves, on a map of any size. */
const COUNTING_PAUSE_PER_UNIT = 0.001;

export const draftsOf = (plan: Plan) => new DraftStore<Draft>('draft', plan);

export interface Editor {
  /** The version as saved. */
  base: Draft;
  draft: Draft;
  changes: Changes;
  isDirty: boolean;
  /** The draft of a moment ago. What is costly to work out follows this one, so as not to hold up the brush. */
  counted: Draft;
  /** Of `counted`. */
  tally: Tally;
  change: (how: (draft: Draft) => Draft, gesture?: symbol) => void;
  /** Goes on with another draft of this version. Undoing then leads to the saved version. */
  replace: (draft: Draft) => void;
  /** Null when there is nothing to undo. */
  undo: (() => void) | null;
  redo: (() => void) | null;
  /** Goes back to the saved version, on screen and in this tab's stored draft. */
  discard: () => Promise<void>;
  toEdit: () => Edit;
}

/** The draft of one version: undoable, counted as it changes, and kept across reloads. */
export function useEditor({ plan, version, atlas }: Scene<Version | null>, stored: Draft | undefined): Editor {
  const base = useMemo(() => draftOf(version, atlas), [version, atlas]);
  const opening = () => ({ base, stack: record(startingAt(base), stored ?? base) });
  const [kept, setState] = useState(opening);
  const state = kept.base === base ? kept : opening();
  if (state !== kept) setState(state);
  const { stack } = state;
  const draft = stack.present;
  const update = (how: (before: typeof stack) => typeof stack) =>
    setState((before) => {
      const after = before.base === base ? how(before.stack) : before.stack;
      return after === before.stack ? before : { base, stack: after };
    });

  const changes = useMemo(() => changesBetween(base, draft), [base, draft]);
  const isDirty = !isEmpty(changes);
  const number = version?.number ?? 0;
  const isTouched = stack.past.length + stack.future.length > 0;
  useEffect(() => {
    if (isTouched) void draftsOf(plan).store(number, isDirty ? draft : null);
  }, [plan, number, draft, isDirty, isTouched]);

  const current = useMemo(() => ({ draft, atlas, version }), [draft, atlas, version]);
  const trailing = useThrottled(current, atlas.size * COUNTING_PAUSE_PER_UNIT);
  const counted = trailing.version === version ? trailing : current;
  const tally = useMemo(() => tallyOf(counted.draft, counted.atlas.graph, counted.version?.bridges ?? []), [counted]);

  return {
    base,
    draft,
    changes,
    isDirty,
    counted: counted.draft,
    tally,
    change: (how, gesture) => update((before) => record(before, how(before.present), gesture)),
    replace: (other) => update(() => record(startingAt(base), other)),
    undo: stack.past.length > 0 ? () => update(undo) : null,
    redo: stack.future.length > 0 ? () => update(redo) : null,
    discard: () => {
      update((before) => record(before, base));
      return draftsOf(plan).store(number, null);
    },
    toEdit: () => editBetween(base, draft, (unit) => atlas.id(unit)),
  };
}
