import * as keyval from 'idb-keyval';

/** The names under which release 0.1.0 kept its drafts. */
const database = keyval.createStore('keyval-store', 'keyval');

export const get = <Value>(key: string) => keyval.get<Value>(key, database);
export const getMany = <Value>(wanted: string[]) => keyval.getMany<Value>(wanted, database);
export const keys = () => keyval.keys<string>(database);
export const set = (key: string, value: object) => write((store) => store.put(value, key));
export const del = (key: string) => write((store) => store.delete(key));

/** Left to itself, a transaction commits only after the page has heard back, and a reload before that undoes it. */
function write(change: (store: IDBObjectStore) => void): Promise<void> {
  return database('readwrite', (store) => {
    change(store);
    store.transaction.commit();
    return keyval.promisifyRequest(store.transaction);
  });
}
