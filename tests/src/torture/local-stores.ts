import { join } from "node:path";
import { fsStorage } from "@portwise/adapter-node-fs";
import { sqliteStorage } from "@portwise/adapter-sqlite";
import type { Durability, Storage } from "@portwise/ports";

export const localAdapters = ["node-fs", "sqlite"] as const;

/** Plain data, so that it can be sent to another process. */
export interface LocalStore {
  readonly adapter: (typeof localAdapters)[number];
  /** Holds the store and nothing else. */
  readonly folder: string;
  readonly durability?: Durability;
}

export function databaseIn(folder: string): string {
  return join(folder, "store.db");
}

export function openLocal({ adapter, folder, durability = "strict" }: LocalStore): Storage {
  if (adapter === "sqlite") return sqliteStorage({ path: databaseIn(folder), durability });
  return fsStorage({ root: folder, durability });
}
