import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import type { StorageCall } from "@portwise/ports";
import { errnoOf, isForbiddenByRuntime, retryIfBusy } from "./failures.js";
import { folderAt, isFolder } from "./files.js";
import { Flusher, flushFolder } from "./flusher.js";
import { checkFormat, formatText } from "./format.js";
import { formatFile, locksFolder, recordPath, tempFolder } from "./layout.js";
import { keyLock, LockerChanged, namesLock, type Release } from "./locker.js";
import { Locks } from "./locks.js";
import { Reader } from "./reader.js";
import { decodeRecord, recordText } from "./records.js";
import { discard, TempFiles, writeSmallTemp } from "./temp-files.js";
import { yieldIfDue } from "./time-slice.js";
import { Tree } from "./tree.js";
import { WriterPriority } from "./writer-priority.js";

const sweepEveryMs = 60_000;

/** One call's change to one key. */
export interface Change {
  readonly key: string;
  readonly id: string;
  readonly call: StorageCall;
  /** Set from the moment at which readers can see it, or when a failed system call leaves that in doubt. */
  mayBeVisible: boolean;
  /** The replaced file is being closed. The call waits for that, but need not hold the key's lock. It never rejects. */
  freeing?: Promise<void>;
}

/** One client's state for a root. It checks the format, sets up `.portwise` on the first write, and cleans up after crashes. */
export class Store {
  readonly tree: Tree;
  readonly reader: Reader;
  readonly locks: Locks;
  readonly writerPriority: WriterPriority;
  readonly tempFiles: TempFiles;
  /** Present under "strict". */
  readonly flusher: Flusher | undefined;
  #opened = false;
  #isReady = false;
  /** The temp folder as it was when the store was set up. It changes if someone empties the root. */
  #tempInode: number | undefined;
  #preparing: Promise<void> | undefined;
  /** The highest folder that setting up has made and not yet flushed. It outlasts a failed attempt. */
  #unflushedTop: string | undefined;
  #sweptAt = -Infinity;

  constructor(root: string, strict: boolean) {
    this.tree = new Tree(root);
    this.writerPriority = new WriterPriority(this.tree.base);
    this.reader = new Reader(this.tree, this.writerPriority);
    this.locks = new Locks(this.tree.base);
    this.tempFiles = new TempFiles(this.tree.base, this.locks);
    this.flusher = strict ? new Flusher(this.tree.base) : undefined;
  }

  /** Call before reading. It creates nothing, so it works on a read-only root. */
  open(): Promise<void> | undefined {
    const format = this.#opened ? undefined : checkFormat(this.tree);
    if (format === undefined) return undefined;
    this.#opened = true;
    return this.locks.chooseToSweep(format) ? this.#sweep() : undefined;
  }

  /** Call before changing anything, and `tempFiles.end()` afterwards. */
  beginChange(): Promise<void> | undefined {
    const intact = this.#isReady && this.#tempInode === folderAt(this.tree.base + tempFolder);
    if (!intact || performance.now() - this.#sweptAt >= sweepEveryMs) return this.#prepareAndBegin();
    const recover = (error: unknown): Promise<void> => {
      // ENOENT means that the locks' folder is gone.
      if (errnoOf(error) !== "ENOENT" && !(error instanceof LockerChanged)) throw error;
      return this.#prepareAndBegin();
    };
    try {
      return this.tempFiles.begin()?.catch(recover);
    } catch (error) {
      return recover(error);
    }
  }

  async #prepareAndBegin(): Promise<void> {
    for (;;) {
      this.#isReady = false;
      this.#preparing ??= this.#prepare().finally(() => {
        this.#preparing = undefined;
      });
      try {
        await this.#preparing;
        return await this.tempFiles.begin();
      } catch (error) {
        if (!(error instanceof LockerChanged)) throw error;
      }
    }
  }

  async #prepare(): Promise<void> {
    const { tree, tempFiles, locks } = this;
    const format = checkFormat(tree);
    tempFiles.releaseWriterSlot();
    // If someone has emptied the root, a slot that a stalled upload still holds is on a file that is gone.
    const isSame = this.#tempInode === folderAt(tree.base + tempFolder) && isFolder(tree.base + locksFolder);
    if (this.#tempInode !== undefined && !isSame) locks.locker.releaseSlot();
    const created = fs.mkdirSync(tree.base, { recursive: true });
    if (created || format === undefined) this.#unflushedTop ??= resolve(created ?? tree.base);
    tree.makeInternalFolder(locksFolder);
    tree.makeInternalFolder(tempFolder);
    await locks.chooseToWrite(format);
    if ((format ?? 0) < locks.locker.format) await this.#writeFormat();
    if (this.flusher && this.#unflushedTop !== undefined) {
      await this.flusher.flush(formatFile);
      await flushAbove(resolve(tree.base), this.#unflushedTop);
    }
    this.#unflushedTop = undefined;
    await this.#sweep();
    this.#opened = true;
    this.#tempInode = folderAt(tree.base + tempFolder);
    this.#isReady = true;
  }

  async #writeFormat(): Promise<void> {
    const { tree, tempFiles, locks } = this;
    await tempFiles.begin();
    const temp = tempFiles.path();
    try {
      // Flushed under "relaxed" too, since an empty format file after a power cut would make the whole store unreadable.
      await writeSmallTemp(temp, Buffer.from(formatText(locks.locker.format)), true);
      await retryIfBusy(() => fs.renameSync(temp, tree.base + formatFile), undefined);
    } catch (error) {
      await discard(temp);
      throw error;
    } finally {
      tempFiles.end();
    }
  }

  /** Runs a synchronous action under the names lock. */
  withNamesLock<T>(signal: AbortSignal | undefined, action: () => T): Promise<T> {
    return retryIfBusy(async () => {
      const pause = yieldIfDue();
      if (pause) await pause;
      const release = await this.locks.acquire(namesLock, signal);
      try {
        return action();
      } finally {
        release();
      }
    }, signal);
  }

  /** Needs the key's lock. */
  async removeRecord(id: string): Promise<void> {
    const path = recordPath(id);
    await retryIfBusy(() => fs.unlinkSync(this.tree.base + path), undefined);
    await this.flusher?.flush(path);
  }

  /** Removes crashed writers' temp files. Never waits or fails: they are harmless, and a read-only client cannot remove them. */
  async #sweep(): Promise<void> {
    this.#sweptAt = performance.now();
    let orphans: Awaited<ReturnType<TempFiles["orphans"]>>;
    try {
      await this.locks.locker.clearDead?.();
      orphans = await this.tempFiles.orphans();
    } catch {
      return;
    }
    for (const { path, id } of orphans) {
      const isDone = id === undefined || this.#dropOrphanRecord(id).catch((error) => !(error instanceof LockerChanged));
      if (await isDone) await discard(path);
    }
  }

  /** False if the key is busy, and must be looked at another time. */
  async #dropOrphanRecord(id: string): Promise<boolean> {
    const text = recordText(this.tree, id);
    if (text === undefined) return true;
    const { key } = decodeRecord(this.tree, id, text);
    if (this.reader.locate(key, id)) return true;
    await this.tempFiles.begin();
    let release: Release | undefined;
    try {
      release = this.locks.locker.attempt(keyLock(id));
      if (release && !this.reader.locate(key, id)) await this.removeRecord(id);
      return release !== undefined;
    } finally {
      release?.();
      this.tempFiles.end();
    }
  }
}

/** Flushes the entries of `root` and of the new folders above it, of which `highest` is the first. */
async function flushAbove(root: string, highest: string): Promise<void> {
  for (let folder = root; folder.length >= highest.length && folder !== dirname(folder); folder = dirname(folder)) {
    await flushFolder(dirname(folder)).catch((error: unknown) => {
      // A folder outside the store need not be readable.
      if (errnoOf(error) !== "EACCES" && !isForbiddenByRuntime(error)) throw error;
    });
  }
}
