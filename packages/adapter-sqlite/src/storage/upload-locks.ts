import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import Sqlite, { type Database as Connection } from "better-sqlite3";
import { codeOf } from "../database/failure.js";

const uploaderName = /^[0-9a-f]{24}$/;

/**
 * Tells live uploaders from dead ones. While it uploads, a client keeps an empty file locked, which the kernel
 * unlocks when the process dies. A lease would expire under a paused process, and a process id means nothing in
 * another container. `hold` and `liveUploaders` run under the database's write lock, so that a file is never seen
 * between its creation and its locking.
 */
export class UploadLocks {
  readonly uploader: string = randomBytes(12).toString("hex");
  #folder: string | undefined;
  #lock: Connection | undefined;

  /** `file` is the database's. One in memory has no other clients, and needs no lock. */
  locate(file: string | undefined): void {
    this.#folder = file && `${file}-uploads`;
  }

  hold(): void {
    for (let attempt = 1; this.#folder !== undefined && !this.#lock; attempt++) {
      try {
        mkdirSync(this.#folder, { recursive: true });
        this.#lock = lock(join(this.#folder, this.uploader));
      } catch (error) {
        // A client that finishes removes the folder if it is empty, and may do so just now.
        if (attempt === 8) throw error;
      }
    }
  }

  release(): void {
    if (!this.#lock) return;
    this.#lock.close();
    this.#lock = undefined;
    this.#remove(this.uploader);
  }

  /** Whether there is any trace of another uploader, live or dead. */
  seesOthers(): boolean {
    if (this.#lock) return this.#names().length > 1;
    return this.#folder !== undefined && existsSync(this.#folder);
  }

  /** The other clients that are uploading. Removes the files of those that died. */
  liveUploaders(): Set<string> {
    const live = new Set<string>();
    for (const name of this.#names()) {
      if (name === this.uploader) continue;
      try {
        lock(join(this.#folder as string, name), true).close();
        this.#remove(name);
      } catch {
        // Only getting the lock proves that its holder is gone.
        live.add(name);
      }
    }
    this.#remove();
    return live;
  }

  #names(): string[] {
    try {
      return this.#folder === undefined ? [] : readdirSync(this.#folder).filter((name) => uploaderName.test(name));
    } catch (error) {
      if (codeOf(error) === "ENOENT") return [];
      throw error;
    }
  }

  #remove(name?: string): void {
    if (this.#folder === undefined) return;
    try {
      if (name !== undefined) unlinkSync(join(this.#folder, name));
      rmdirSync(this.#folder);
    } catch {
      // The folder is in use, or another client was quicker. Whatever stays goes in a later sweep.
    }
  }
}

function lock(path: string, fileMustExist = false): Connection {
  const connection = new Sqlite(path, { timeout: 0, fileMustExist });
  try {
    connection.pragma("journal_mode = MEMORY");
    // On a file that it may only read, SQLite begins without the lock. The write makes that an error.
    return connection.exec("BEGIN EXCLUSIVE; PRAGMA user_version = 1");
  } catch (error) {
    connection.close();
    throw error;
  }
}
