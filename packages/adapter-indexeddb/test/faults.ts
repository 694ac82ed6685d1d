// Faults from beneath the adapter, on the browser's own IndexedDB. A page cannot make the browser fail, so this wraps
// the calls that start an opening, a transaction or a request, and really aborts or closes what they have started.
//
//   refuse      From one point on, every transaction and every opening is aborted.
//   loseReply   The connection is lost once: in a transaction, which is aborted, or just after a commit, which stands.

import type { ArmedFault, BackendFaults } from "@portwise/conformance";

interface Fault {
  readonly kind: keyof BackendFaults;
  /** How many more points it lets pass. */
  skip: number;
  struck: boolean;
}

/** By the name of the database. */
const armed = new Map<string, Fault>();
const onRequest = new WeakMap<IDBTransaction, () => void>();

/** Counts a point at which a fault of this kind could strike, and says whether it does. */
function strikes(name: string, kind: Fault["kind"]): boolean {
  const fault = armed.get(name);
  if (fault?.kind !== kind || fault.skip-- > 0 || (kind === "loseReply" && fault.struck)) return false;
  fault.struck = true;
  return true;
}

/** As the browser does when its storage process dies. */
function loseConnection(database: IDBDatabase): void {
  database.close();
  database.dispatchEvent(new Event("close"));
}

function watchTransaction(transaction: IDBTransaction): void {
  const { db } = transaction;
  let abortable = true;
  let awaitingReply = false;
  let hasRead = false;

  function passPoint(): void {
    if (!abortable) return;
    const lost = strikes(db.name, "loseReply");
    if (!lost && !strikes(db.name, "refuse")) return;
    abortable = false;
    try {
      transaction.abort();
    } catch {
      // The adapter has rolled it back itself.
    }
    if (lost) loseConnection(db);
  }

  // A trip is all the requests that are sent before the next reply. The fault strikes once they are on their way.
  onRequest.set(transaction, () => {
    if (!awaitingReply) queueMicrotask(passPoint);
    awaitingReply = true;
  });
  const onReply = (): void => {
    awaitingReply = false;
    hasRead = true;
  };
  transaction.addEventListener("success", onReply, { capture: true });
  const commit = transaction.commit.bind(transaction);
  transaction.commit = () => {
    if (abortable && hasRead && strikes(db.name, "refuse")) transaction.abort();
    else commit();
    abortable = false;
  };
  transaction.addEventListener("complete", (event) => {
    if (transaction.mode !== "readwrite" || !strikes(db.name, "loseReply")) return;
    event.stopImmediatePropagation();
    loseConnection(db);
  });
}

// oxlint-disable-next-line typescript/unbound-method -- each is called with its own `this` below
const [realTransaction, realOpen] = [IDBDatabase.prototype.transaction, IDBFactory.prototype.open];

IDBDatabase.prototype.transaction = function (...request) {
  const transaction = realTransaction.apply(this, request);
  if (armed.has(this.name)) watchTransaction(transaction);
  return transaction;
};

function watchRequests(prototype: IDBObjectStore | IDBIndex, method: string): void {
  const real = Reflect.get(prototype, method);
  Reflect.set(prototype, method, function (this: IDBObjectStore | IDBIndex, ...request: unknown[]) {
    const sent: unknown = real.apply(this, request);
    const { transaction } = this instanceof IDBIndex ? this.objectStore : this;
    // A read may join a transaction from before the fault was armed.
    const isJoined = transaction.mode === "readonly" && !onRequest.has(transaction);
    if (isJoined && armed.has(transaction.db.name)) watchTransaction(transaction);
    onRequest.get(transaction)?.();
    return sent;
  });
}

const reads = ["get", "getAll", "getAllKeys", "count", "openCursor"];
for (const method of [...reads, "put", "delete"]) watchRequests(IDBObjectStore.prototype, method);
for (const method of reads) watchRequests(IDBIndex.prototype, method);

IDBFactory.prototype.open = function (name, version) {
  if (!strikes(name, "refuse")) {
    const request = realOpen.call(this, name, version);
    const abortUpgrade = (): void => {
      if (strikes(name, "refuse")) request.transaction?.abort();
    };
    // Added after the adapter's listener, so that it undoes what that has made.
    queueMicrotask(() => request.addEventListener("upgradeneeded", abortUpgrade));
    return request;
  }
  // Only an upgrade can be aborted, so the request that fails is one for a database that never comes to be.
  const request = realOpen.call(this, `${name}-refused`, 1);
  request.addEventListener("upgradeneeded", (event) => {
    event.stopImmediatePropagation();
    request.transaction?.abort();
  });
  return request;
};

/** Faults for every connection that this page has to the database. */
export function databaseFaults(name: string): BackendFaults {
  function arm(kind: Fault["kind"], skip: number): ArmedFault {
    const fault = { kind, skip, struck: false };
    armed.set(name, fault);
    return {
      end() {
        armed.delete(name);
        return fault.struck;
      },
    };
  }
  return { refuse: (skip) => arm("refuse", skip), loseReply: (skip) => arm("loseReply", skip) };
}
