import { del, get, keys, set } from 'idb-keyval';
import type { Plan } from '../api/types';
import type { Draft } from './draft';

// Unsaved drafts wait in the browser's IndexedDB, one per version. Where the browser denies storage, editing still
// works and a draft lasts as long as the page.

/** The time tells apart the plans of two installations that were served at one address. */
const prefix = (plan: Plan) => `draft/${plan.id}/${plan.createdAt}/`;

const keyOf = (plan: Plan, version: number) => prefix(plan) + String(version);

export async function loadDraft(plan: Plan, version: number): Promise<Draft | undefined> {
  return get<Draft>(keyOf(plan, version)).catch(() => undefined);
}

/** Null forgets it. */
export async function storeDraft(plan: Plan, version: number, draft: Draft | null): Promise<void> {
  await (draft ? set(keyOf(plan, version), draft) : del(keyOf(plan, version))).catch(() => undefined);
}

export async function versionsWithDrafts(plan: Plan): Promise<number[]> {
  const all = await keys<string>().catch(() => []);
  return all.filter((key) => key.startsWith(prefix(plan))).map((key) => Number(key.slice(prefix(plan).length)));
}
