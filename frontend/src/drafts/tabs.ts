// A tab's id lives in its session storage, so it outlasts a reload. A duplicated tab is born with the same id, and
// must take another: two tabs that wrote under one id would overwrite each other's work.

const ID_KEY = 'bailiwick-tab';
const IN_USE_KEY = 'bailiwick-tab-in-use';
const LOCK_PREFIX = 'bailiwick-tab/';
/** After a reload, the page before it may hold the lock for a moment longer. */
const LOCK_WAIT_MILLISECONDS = 1000;

export interface Tab {
  id: string;
  /** The tab of which this one is a duplicate. */
  original: string | null;
}

/** Browsers give locks only to pages from this machine or over HTTPS. */
const hasLocks = () => 'locks' in navigator;

export const newTabId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Takes an id for as long as this page lives. False when another tab has it. */
function claim(id: string): Promise<boolean> {
  if (!hasLocks()) return Promise.resolve(sessionStorage.getItem(IN_USE_KEY) !== id);
  return new Promise((resolve) => {
    const hold = () => new Promise<never>(() => resolve(true));
    navigator.locks
      .request(LOCK_PREFIX + id, { signal: AbortSignal.timeout(LOCK_WAIT_MILLISECONDS) }, hold)
      .catch(() => resolve(false));
  });
}

async function identify(): Promise<Tab> {
  const former = sessionStorage.getItem(ID_KEY);
  const tab =
    former !== null && (await claim(former)) ? { id: former, original: null } : { id: newTabId(), original: former };
  if (tab.id !== former) await claim(tab.id);
  const markInUse = () => sessionStorage.setItem(IN_USE_KEY, tab.id);
  sessionStorage.setItem(ID_KEY, tab.id);
  markInUse();
  addEventListener('pageshow', markInUse);
  addEventListener('pagehide', () => sessionStorage.removeItem(IN_USE_KEY));
  return tab;
}

export const thisTab: Promise<Tab> = identify().catch(() => ({ id: newTabId(), original: null }));

/** Whether a tab is open; undefined where the browser cannot tell. */
export async function isOpen(id: string): Promise<boolean | undefined> {
  if (!hasLocks()) return undefined;
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === LOCK_PREFIX + id);
}
