import fs from "node:fs";
import { rename } from "node:fs/promises";
import { callError, type StorageWriteRequest, type WriteResult } from "@portwise/ports";
import { claimPath } from "./claim.js";
import { dropHidden } from "./deletion.js";
import { type Draft, discard, smallDraft } from "./drafts.js";
import { diskFailure, patiently, Refusal } from "./failures.js";
import { smallBytes } from "./files.js";
import { idOf, mayBeNatural, overflowPath, parentOf, recordPath } from "./layout.js";
import { keyLock } from "./locks.js";
import { pace } from "./pace.js";
import type { Home } from "./reader.js";
import { defaultContentType, type Entry, encodeRecord, entryFor } from "./records.js";
import { replaceSmall } from "./replace.js";
import type { Change, Store } from "./store.js";
import { isCoarse, versionOf } from "./versions.js";

interface Placed extends Home {
  readonly flushed: boolean;
}

interface Replaced extends Home {
  readonly entry?: Entry | undefined;
}

/** Puts. Each takes effect in one rename, under the key's lock. */
export class Writer {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async put(key: string, request: StorageWriteRequest, fill: (path: string) => Promise<Draft>): Promise<WriteResult> {
    const store = this.#store;
    const change: Change = { key, id: idOf(key), call: request, applied: false };
    let temp: string | undefined;
    try {
      const ready = store.beginChange();
      if (ready) await ready;
      temp = store.drafts.path(change.id);
      const pause = pace();
      if (pause) await pause;
      const draft = await fill(temp);
      const release = await store.locks.acquire(keyLock(change.id), request.signal);
      let home: Placed;
      try {
        home = await this.#commit(change, draft, request);
      } finally {
        release();
      }
      if (store.flusher && !home.flushed) await store.flusher.flush(home.path);
      const { stats } = home;
      return { version: versionOf(stats, isCoarse(stats) ? draft.digest() : undefined), size: Number(stats.size) };
    } catch (error) {
      if (temp) await discard(temp);
      throw diskFailure(error, request, key, change.applied);
    } finally {
      if (temp) store.drafts.end();
    }
  }

  async #commit(change: Change, draft: Draft, request: StorageWriteRequest): Promise<Placed> {
    const { tree, reader } = this.#store;
    const { key, id } = change;
    const pause = pace();
    if (pause) await pause;
    const hadRecord = tree.ownFile(recordPath(id)) !== undefined;
    const plain = !hadRecord && !request.ifAbsent && request.ifVersion === undefined;
    const current: Replaced | undefined = plain ? reader.home(key, id) : await this.#current(change, request);
    const needsRecord =
      request.contentType !== defaultContentType ||
      Object.keys(request.metadata).length > 0 ||
      (draft.stats.size > smallBytes && isCoarse(draft.stats));
    const before = (): Entry[] =>
      current ? [entryFor(current.stats, current.entry?.sha256 ?? null, current.entry)] : [];
    const record = (): Promise<void> =>
      this.#writeRecord(change, [entryFor(draft.stats, draft.digest(), request), ...before()]);

    let path = current?.path ?? key;
    let recorded = hadRecord || needsRecord || path !== key;
    try {
      if (hadRecord && current?.path === key) await dropHidden(this.#store, change);
      if (recorded) await record();
      if (current) {
        await this.#replace(change, draft, current);
      } else if (!(await this.#claim(change, draft))) {
        if (!recorded) {
          recorded = true;
          await record();
        }
        path = overflowPath(key, id);
        await this.#store.withNames(change.call.signal, () => {
          tree.makeOwnFolder(parentOf(path));
          fs.renameSync(draft.path, tree.base + path);
        });
      }
    } catch (error) {
      // Left in the record, the failed write's metadata would apply to equal bytes in a copy of the store.
      if (recorded && !hadRecord) await discard(tree.base + recordPath(id));
      else if (current?.entry) await this.#writeRecord(change, before()).catch(() => {});
      throw error;
    }
    change.applied = true;
    // Renaming moves the ctime, so the version is known only now.
    const stats = fs.lstatSync(tree.base + path, { bigint: true });
    if (!recorded || needsRecord || path !== key) return { path, stats, flushed: false };
    await this.#store.flusher?.flush(path);
    await this.#store.removeRecord(id);
    return { path, stats, flushed: true };
  }

  /** The object that is being replaced, once it has met the request's condition. */
  async #current({ key, id }: Change, request: StorageWriteRequest): Promise<Replaced | undefined> {
    const { reader } = this.#store;
    const conflict = (detail: string): Error => callError("conflict", request.operation, key, { detail });
    if (request.ifAbsent) {
      if (!reader.home(key, id)) return undefined;
      throw conflict("The key exists, and ifAbsent was set. Nothing was written.");
    }
    try {
      const found = await patiently(() => reader.find(key, id, request), request.signal);
      if (request.ifVersion === undefined || request.ifVersion === found?.version) return found;
      throw conflict(`The key ${found ? "has another version" : "is missing"}. Read it again and retry.`);
    } catch (error) {
      // Overwriting is the cure for damage, so damage must not prevent it.
      if (!(error instanceof Refusal) || request.ifVersion !== undefined) throw error;
      return reader.home(key, id);
    }
  }

  async #writeRecord({ key, id, call }: Change, entries: Entry[]): Promise<void> {
    const { tree, drafts, flusher } = this.#store;
    const path = recordPath(id);
    const temp = drafts.path(id);
    try {
      await smallDraft(temp, encodeRecord({ key, entries }), flusher !== undefined);
      tree.makeOwnFolder(parentOf(path));
      await patiently(() => fs.renameSync(temp, tree.base + path), call.signal);
    } catch (error) {
      await discard(temp);
      throw error;
    }
    await flusher?.flush(path);
  }

  async #replace({ call }: Change, draft: Draft, current: Home): Promise<void> {
    const target = this.#store.tree.base + current.path;
    // A file that someone has made private stays private.
    const mode = Number(current.stats.mode) & 0o777;
    if (mode !== (Number(draft.stats.mode) & 0o777)) fs.chmodSync(draft.path, mode);
    // The kernel frees the old blocks and may write out the new ones before it returns.
    const slow = draft.stats.size > smallBytes || current.stats.size > smallBytes;
    const crowded = this.#store.drafts.users > 1;
    await patiently(() => (slow ? rename(draft.path, target) : replaceSmall(draft.path, target, crowded)), call.signal);
  }

  async #claim({ key, call }: Change, draft: Draft): Promise<boolean> {
    const { tree, drafts } = this.#store;
    if (!mayBeNatural(key)) return false;
    return this.#store.withNames(call.signal, () => claimPath(tree, key, draft.path, () => drafts.path()));
  }
}
