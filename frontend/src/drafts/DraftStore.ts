import { del, get, getMany, keys, set } from './keyval';
import { isOpen, newTabId, thisTab } from './tabs';

/** Stands for the tab of a draft that all tabs shared, as release 0.1.0 stored it. */
const NO_TAB = '';

interface Stamped<Work> {
  work: Work;
  /** ISO 8601; unknown for a draft of release 0.1.0. */
  changedAt?: string;
}

/** Where a draft is kept: under the version that it changes, and the tab that made it. */
interface Slot {
  key: string;
  version: number;
  tab: string;
}

export interface FoundDraft<Work> extends Slot, Stamped<Work> {
  /** `unknown` is another tab, of which the browser cannot tell whether it is open. */
  holder: 'this-tab' | 'open-tab' | 'nobody' | 'unknown';
}

/** The last write to each key, until it is known to be stored. While there is one, leaving the page asks first. */
const unstored = new Map<string, symbol>();
addEventListener('beforeunload', (event) => {
  if (unstored.size > 0) event.preventDefault();
});

/** A duplicated tab begins with a copy of what its original shows. */
let mayInherit = true;

/**
 * The unsaved drafts of one plan or dataset, in the browser's IndexedDB. Each tab writes only its own, so that no tab
 * can undo another's work. Where the browser denies storage, editing still works and a draft lasts as long as the page.
 */
export class DraftStore<Work extends object> {
  readonly prefix: string;

  /** The time tells apart the things of two installations that were served at one address. */
  constructor(kind: string, { id, createdAt }: { id: number; createdAt: string }) {
    this.prefix = `${kind}/${id}/${createdAt}/`;
  }

  async load(version: number): Promise<Work | undefined> {
    const { id, original } = await thisTab;
    const inherits = mayInherit && original !== null;
    mayInherit = false;
    const stored = await get<Stamped<Work>>(this.keyOf(version, inherits ? original : id)).catch(() => undefined);
    if (inherits && stored) await this.store(version, stored.work);
    return stored?.work;
  }

  /** Null forgets this tab's draft. */
  async store(version: number, work: Work | null): Promise<void> {
    const key = this.keyOf(version, (await thisTab).id);
    const write = Symbol();
    if (work) unstored.set(key, write);
    else unstored.delete(key);
    try {
      await (work ? set(key, { work, changedAt: new Date().toISOString() }) : del(key));
      if (unstored.get(key) === write) unstored.delete(key);
    } catch (error) {
      console.warn('The browser did not store a draft.', error);
    }
  }

  /** The versions of which this tab has a draft. */
  async ownVersions(): Promise<number[]> {
    const { id } = await thisTab;
    return (await this.slots()).filter(({ tab }) => tab === id).map(({ version }) => version);
  }

  async findAll(): Promise<FoundDraft<Work>[]> {
    const slots = await this.slots();
    if (slots.length === 0) return [];
    const values = await getMany<Stamped<Work> | Work | undefined>(slots.map(({ key }) => key));
    const found = slots.flatMap((slot, index) => {
      const value = values[index];
      if (!value) return [];
      return { ...slot, ...(slot.tab === NO_TAB ? { work: value as Work } : (value as Stamped<Work>)) };
    });
    return Promise.all(found.map(async (draft) => ({ ...draft, holder: await holderOf(draft.tab) })));
  }

  /**
   * Makes another tab's draft this tab's, and gives it as it is now. This tab's former draft of that version is set
   * aside, and a tab that may still be open keeps its copy.
   */
  async take({ key, version }: Slot): Promise<Work> {
    const all = await this.findAll();
    const taken = all.find((draft) => draft.key === key);
    if (!taken) throw new Error('These changes have been saved, discarded or opened in another tab meanwhile.');
    const own = all.find((draft) => draft.holder === 'this-tab' && draft.version === version);
    if (own) await set(this.keyOf(version, newTabId()), { work: own.work, changedAt: own.changedAt });
    await set(this.keyOf(version, (await thisTab).id), { work: taken.work, changedAt: taken.changedAt });
    if (taken.holder === 'nobody') await del(key);
    return taken.work;
  }

  async delete({ key, tab }: Slot): Promise<void> {
    if ((await holderOf(tab)) === 'open-tab') throw new Error('The tab with these changes is open again.');
    await del(key);
  }

  private keyOf(version: number, tab: string): string {
    return `${this.prefix}${version}/${tab}`;
  }

  private async slots(): Promise<Slot[]> {
    const all = await keys().catch(() => []);
    return all
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => {
        const [version, tab = NO_TAB] = key.slice(this.prefix.length).split('/');
        return { key, version: Number(version), tab };
      });
  }
}

async function holderOf(tab: string): Promise<FoundDraft<object>['holder']> {
  if (tab === NO_TAB) return 'nobody';
  if (tab === (await thisTab).id) return 'this-tab';
  const open = await isOpen(tab);
  if (open === undefined) return 'unknown';
  return open ? 'open-tab' : 'nobody';
}
