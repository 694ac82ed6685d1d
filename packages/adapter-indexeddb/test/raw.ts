// The database as another program sees it.

export function settled<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export function newName(): string {
  return `test-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
}

export async function deleteDatabase(name: string): Promise<void> {
  await settled(indexedDB.deleteDatabase(name));
}

export function openRaw(name: string, version?: number, upgrade?: (database: IDBDatabase) => void) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => upgrade?.(request.result);
  return settled(request);
}

export async function withStore<T>(name: string, work: (store: IDBObjectStore) => T | Promise<T>): Promise<T> {
  const database = await openRaw(name);
  try {
    const [storeName = ""] = database.objectStoreNames;
    const transaction = database.transaction(storeName, "readwrite");
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [result] = await Promise.all([work(transaction.objectStore(storeName)), committed]);
    return result;
  } finally {
    database.close();
  }
}

/** How many records there are of each kind. */
export async function census(name: string) {
  const counts = { heads: 0, guards: 0, chunks: 0, uploads: 0 };
  for (const key of await withStore(name, (store) => settled(store.getAllKeys()))) {
    if (Array.isArray(key)) counts[key.length === 1 ? "guards" : "chunks"]++;
    else counts[typeof key === "string" ? "uploads" : "heads"]++;
  }
  return counts;
}

/** Starts a write transaction that holds up all others, and gives the function that ends it. */
export async function holdStore(name: string): Promise<() => Promise<void>> {
  let held = true;
  let holding = Promise.resolve();
  await new Promise<void>((started) => {
    holding = withStore(name, async (store) => {
      while (held) await settled(store.count("")).then(() => started());
    });
  });
  return () => {
    held = false;
    return holding;
  };
}
