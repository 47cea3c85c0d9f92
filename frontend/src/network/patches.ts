import type { Part } from './parts';

export type Standing = 'kept' | 'added' | 'changed' | 'removed';

export interface Patch<Fields> {
  standing: Exclude<Standing, 'kept'>;
  /** Only those that differ, so that a save keeps what others have changed meanwhile. */
  fields: Partial<Fields>;
}

/** Unsaved changes to computers or to links, by id. */
export type Patches<Fields> = ReadonlyMap<string, Patch<Fields>>;

/** A computer or a link as it would be saved. */
export type Row<Fields> = Part<Fields> & { standing: Standing };

/** The stored parts in their order, removed ones too, and then the new ones. */
export function patched<Fields>(stored: Part<Fields>[], patches: Patches<Fields>, blank: Fields): Row<Fields>[] {
  const added = [...patches]
    .filter(([, { standing }]) => standing === 'added')
    .map(([id]) => ({ ...blank, id, index: null }));
  return [...stored, ...added].map((part) => {
    const patch = patches.get(part.id);
    return { ...part, ...patch?.fields, standing: patch?.standing ?? 'kept' };
  });
}

/** The entries of `fields` that `before` does not have. */
export function differing<Fields extends object>(before: Fields, fields: Partial<Fields>): Partial<Fields> {
  const entries = Object.entries(fields) as [keyof Fields, unknown][];
  return Object.fromEntries(
    entries.filter(([name, value]) => String(value) !== String(before[name])),
  ) as Partial<Fields>;
}

/** Gives several parts the same values. A part that is back at its stored values has no patch. */
export function withChange<Fields extends object>(
  patches: Patches<Fields>,
  stored: Part<Fields>[],
  ids: readonly string[],
  change: Partial<Fields>,
): Patches<Fields> {
  const storedById = new Map(stored.map((part) => [part.id, part]));
  const next = new Map(patches);
  for (const id of ids) {
    const before = storedById.get(id);
    const all = { ...patches.get(id)?.fields, ...change };
    const fields = before ? differing<Fields>(before, all) : all;
    if (Object.keys(fields).length === 0) next.delete(id);
    else next.set(id, { standing: before ? 'changed' : 'added', fields });
  }
  return next;
}

/** A part that was never saved leaves no trace. */
export function withRemoval<Fields>(patches: Patches<Fields>, ids: readonly string[]): Patches<Fields> {
  const next = new Map(patches);
  for (const id of ids) {
    if (patches.get(id)?.standing === 'added') next.delete(id);
    else next.set(id, { standing: 'removed', fields: {} });
  }
  return next;
}

export function without<Fields>(patches: Patches<Fields>, id: string): Patches<Fields> {
  return new Map([...patches].filter(([other]) => other !== id));
}

/** The patches that still change something in a revision that may be newer than they are. */
export function stillOpen<Fields extends object>(patches: Patches<Fields>, stored: Part<Fields>[]): Patches<Fields> {
  if (patches.size === 0) return patches;
  const storedById = new Map(stored.map((part) => [part.id, part]));
  return new Map(
    [...patches].flatMap(([id, patch]): [string, Patch<Fields>][] => {
      const before = storedById.get(id);
      if (!before) return patch.standing === 'added' ? [[id, patch]] : [];
      if (patch.standing === 'removed') return [[id, patch]];
      const fields = differing<Fields>(before, patch.fields);
      return Object.keys(fields).length > 0 ? [[id, { standing: 'changed', fields }]] : [];
    }),
  );
}
