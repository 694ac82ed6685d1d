import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import type { StorageCall } from "@portwise/ports";
import { Drafts, discard, smallDraft } from "./drafts.js";
import { errnoOf, patiently } from "./failures.js";
import { folderAt } from "./files.js";
import { Flusher, flushFolder } from "./flusher.js";
import { checkFormat, formatText } from "./format.js";
import { formatFile, locksFolder, recordPath, tempFolder } from "./layout.js";
import { kernel, keyLock, Locks, namesLock } from "./locks.js";
import { pace } from "./pace.js";
import { Reader } from "./reader.js";
import { decodeRecord, recordText } from "./records.js";
import { Tree } from "./tree.js";

const sweepEveryMs = 60_000;

/** One call's change to one key. */
export interface Change {
  readonly key: string;
  readonly id: string;
  readonly call: StorageCall;
  /** Set from the moment at which readers can see it. */
  applied: boolean;
}

/** One client's hold on a root: it opens the store, sets it up on the first write, and clears up after the dead. */
export class Store {
  readonly tree: Tree;
  readonly reader: Reader;
  readonly locks: Locks;
  readonly drafts: Drafts;
  /** Present under "strict". */
  readonly flusher: Flusher | undefined;
  #opened = false;
  /** The temp folder as it was when the store was set up. It changes if someone empties the root. */
  #tempInode: number | undefined;
  #preparing: Promise<void> | undefined;
  #sweptAt = -Infinity;

  constructor(root: string, strict: boolean) {
    this.tree = new Tree(root);
    this.reader = new Reader(this.tree);
    this.locks = new Locks(this.tree.base);
    this.drafts = new Drafts(this.tree.base, this.locks);
    this.flusher = strict ? new Flusher(this.tree.base) : undefined;
  }

  /** Call before reading. It creates nothing, so it works on a read-only root. */
  open(): Promise<void> | undefined {
    if (this.#opened || !checkFormat(this.tree)) return undefined;
    this.#opened = true;
    return this.#sweep();
  }

  /** Call before changing anything, and `drafts.end()` afterwards. */
  beginChange(): Promise<void> | undefined {
    const intact = this.#tempInode !== undefined && this.#tempInode === folderAt(this.tree.base + tempFolder);
    if (intact && performance.now() - this.#sweptAt < sweepEveryMs) {
      try {
        this.drafts.begin();
        return undefined;
      } catch (error) {
        // The locks' folder is gone.
        if (errnoOf(error) !== "ENOENT") throw error;
      }
    }
    this.#tempInode = undefined;
    this.locks.closeSpares();
    this.drafts.leaveSeat();
    this.#preparing ??= this.#prepare().finally(() => {
      this.#preparing = undefined;
    });
    return this.#preparing.then(() => this.drafts.begin());
  }

  async #prepare(): Promise<void> {
    const { tree, drafts } = this;
    const marked = checkFormat(tree);
    kernel();
    const created = fs.mkdirSync(tree.base, { recursive: true });
    tree.makeOwnFolder(locksFolder);
    tree.makeOwnFolder(tempFolder);
    if (!marked) {
      drafts.begin();
      const temp = drafts.path();
      try {
        // Flushed under "relaxed" too, since an empty mark after a power cut would close the whole store.
        await smallDraft(temp, Buffer.from(formatText), true);
        await patiently(() => fs.renameSync(temp, tree.base + formatFile), undefined);
      } catch (error) {
        await discard(temp);
        throw error;
      } finally {
        drafts.end();
      }
      await this.flusher?.flush(formatFile);
    }
    if (this.flusher && (created || !marked)) await flushAbove(resolve(tree.base), resolve(created ?? tree.base));
    await this.#sweep();
    this.#opened = true;
    this.#tempInode = folderAt(tree.base + tempFolder);
  }

  /** Runs a synchronous action under the names lock. */
  withNames<T>(signal: AbortSignal | undefined, action: () => T): Promise<T> {
    return patiently(async () => {
      const pause = pace();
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
    await patiently(() => fs.unlinkSync(this.tree.base + path), undefined);
    await this.flusher?.flush(path);
  }

  /** Never waits for a lock and never fails: litter harms nobody, and a read-only client cannot remove it. */
  async #sweep(): Promise<void> {
    this.#sweptAt = performance.now();
    let litter: ReturnType<Drafts["litter"]>;
    try {
      litter = this.drafts.litter();
    } catch {
      return;
    }
    for (const { path, id } of litter) {
      if (id === undefined || (await this.#dropOrphanRecord(id).catch(() => true))) await discard(path);
    }
  }

  /** False if the key is busy, and must be looked at another time. */
  async #dropOrphanRecord(id: string): Promise<boolean> {
    const text = recordText(this.tree, id);
    if (text === undefined) return true;
    const { key } = decodeRecord(this.tree, id, text);
    if (this.reader.home(key, id)) return true;
    const release = this.locks.attempt(keyLock(id));
    if (!release) return false;
    try {
      if (!this.reader.home(key, id)) await this.removeRecord(id);
      return true;
    } finally {
      release();
    }
  }
}

/** Flushes the entries of `root` and of the new folders above it, of which `highest` is the first. */
async function flushAbove(root: string, highest: string): Promise<void> {
  for (let folder = root; folder.length >= highest.length && folder !== dirname(folder); folder = dirname(folder)) {
    await flushFolder(dirname(folder)).catch((error: unknown) => {
      // A folder outside the store need not be readable.
      if (errnoOf(error) !== "EACCES") throw error;
    });
  }
}
