import { type IDBPDatabase, type IDBPObjectStore, type IDBPTransaction, openDB } from "idb";

/** A database of one object store, with out-of-line keys. The database's own version is the format's. */
export interface Layout {
  /** The store's name tells this database from anybody else's. */
  readonly store: string;
  /** Adds indexes to the store of a new database of format 1. */
  createIndexes?(store: NewStore): void;
  /** If this is given, the layout is format 2, and `upgrade` makes it from format 1. */
  readonly format1?: {
    readonly store: string;
    /** Awaits nothing but the transaction's requests. */
    upgrade(transaction: UpgradeTransaction): Promise<void>;
  };
  /** Called each time a connection has been made. */
  onOpen?(): void;
}

export type NewStore = IDBPObjectStore<unknown, ArrayLike<string>, string, "versionchange">;
export type UpgradeTransaction = IDBPTransaction<unknown, ArrayLike<string>, "versionchange">;

function holds(database: IDBPDatabase, version: number, store: string): boolean {
  return database.version === version && database.objectStoreNames.contains(store);
}

function foreignFormat(): DOMException {
  return new DOMException("The database has a newer or foreign format.", "VersionError");
}

/** Opens the database, and lets `change` bring it to the version in one transaction, which a failure rolls back. */
async function openAt(
  name: string,
  version: number | undefined,
  change: (transaction: UpgradeTransaction, isNew: boolean) => Promise<void>,
): Promise<IDBPDatabase> {
  let upgrading: UpgradeTransaction | undefined;
  let failure: unknown;
  try {
    return await openDB(name, version, {
      upgrade(_database, oldVersion, _newVersion, transaction) {
        upgrading = transaction as UpgradeTransaction;
        // If the upgrade fails, so does `openDB`.
        transaction.done.catch(() => {});
        change(upgrading, oldVersion === 0).catch((error: unknown) => {
          failure = error;
          try {
            transaction.abort();
          } catch {
            // The browser has aborted it already.
          }
        });
      },
    });
  } catch (error) {
    // The opening says only that it was aborted, even if the disk is full.
    throw upgrading?.error ?? failure ?? error;
  }
}

/** Opens the database in this layout, and creates or upgrades it if need be. Rejects with a `DOMException`. */
export async function openLayout(name: string, layout: Layout): Promise<IDBPDatabase> {
  const { format1 } = layout;
  async function create({ db }: UpgradeTransaction): Promise<void> {
    const store = db.createObjectStore(format1?.store ?? layout.store);
    layout.createIndexes?.(store);
  }

  // Asking for a version would disturb the connections to somebody else's database, so first see whose it is.
  let database = await openAt(name, undefined, create);
  if (format1 && holds(database, 1, format1.store)) {
    database.close();
    database = await openAt(name, 2, async (transaction, isNew) => {
      // It may have been deleted, or even replaced, since it was closed.
      if (isNew) await create(transaction);
      if (!transaction.db.objectStoreNames.contains(format1.store)) throw foreignFormat();
      await format1.upgrade(transaction);
    });
  }
  if (holds(database, format1 ? 2 : 1, layout.store)) return database;
  database.close();
  throw foreignFormat();
}
