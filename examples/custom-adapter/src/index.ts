import { createStorage, PortError, type Storage } from "@portwise/ports";
import { lmdbDriver } from "./driver.js";

export interface LmdbStorageOptions {
  /** The folder that holds the database. It is created on first use. */
  path: string;
}

/** Storage in an LMDB database, which several processes can share. */
export function lmdbStorage(options: LmdbStorageOptions): Storage {
  if (typeof options?.path !== "string" || options.path === "") {
    throw new PortError("invalid-argument", "lmdbStorage needs { path }, the folder for its database.");
  }
  return createStorage(lmdbDriver(options.path));
}
