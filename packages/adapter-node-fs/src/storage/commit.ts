import fs from "node:fs";
import { rename } from "node:fs/promises";
import type { StorageWriteRequest } from "@portwise/ports";
import { claimPath } from "./claim.js";
import { checkCondition } from "./conditions.js";
import { removeHiddenOverflow } from "./deletion.js";
import { mayHaveSucceeded } from "./failures.js";
import { smallBytes } from "./files.js";
import { mayBePlainFile, overflowPath, parentOf, recordPath } from "./layout.js";
import type { Location } from "./reader.js";
import { RecordUpdate } from "./record-update.js";
import { replaceSmall } from "./replace.js";
import type { Change, Store } from "./store.js";
import type { TempFile } from "./temp-files.js";
import { yieldIfDue } from "./time-slice.js";

export interface Committed extends Location {
  /** Whether the file's folder has been flushed already. */
  readonly flushed: boolean;
}

/**
 * Makes a temp file the key's object. Needs the key's lock. The steps are:
 *
 * 1. Check the request's condition.
 * 2. If the old or the new file needs a record, write one that describes both.
 * 3. Rename the file into place. This is the moment at which readers see the change.
 * 4. Remove the record if only the old file needed it.
 */
export async function commit(
  store: Store,
  change: Change,
  temp: TempFile,
  request: StorageWriteRequest,
): Promise<Committed> {
  const { tree, reader } = store;
  const { key, id } = change;
  const pause = yieldIfDue();
  if (pause) await pause;
  const hadRecord = tree.internalFile(recordPath(id)) !== undefined;
  const isSimple = !hadRecord && !request.ifAbsent && request.ifVersion === undefined;
  const previous = isSimple ? reader.locate(key, id) : await checkCondition(reader, change, request);
  if (hadRecord && previous?.path === key) await removeHiddenOverflow(store, change);

  const record = new RecordUpdate(store, change, { hadRecord, previous, temp, request });
  let path: string;
  try {
    if (hadRecord || record.isNeededAt(previous?.path ?? key)) await record.write();
    path = previous ? await replace(store, change, temp, previous) : await create(store, change, temp, record);
  } catch (error) {
    change.mayBeVisible = mayHaveSucceeded(error, "rename", temp.path);
    // If the rename may have happened, the record must go on describing both files.
    if (!change.mayBeVisible) await record.undo();
    throw error;
  }
  change.mayBeVisible = true;

  // Renaming moves the ctime, so the version is known only now.
  const stats = fs.lstatSync(tree.base + path, { bigint: true });
  if (!hadRecord || record.isNeededAt(path)) return { path, stats, flushed: false };
  await store.flusher?.flush(path);
  await store.removeRecord(id);
  return { path, stats, flushed: true };
}

/** Renames the temp file over the key's present file, and gives its path. */
async function replace(store: Store, change: Change, temp: TempFile, previous: Location): Promise<string> {
  const target = store.tree.base + previous.path;
  // A file that someone has made private stays private.
  const mode = Number(previous.stats.mode) & 0o777;
  if (mode !== (Number(temp.stats.mode) & 0o777)) fs.chmodSync(temp.path, mode);
  // The kernel frees the old blocks and may write out the new ones before it returns.
  const isSlow = temp.stats.size > smallBytes || previous.stats.size > smallBytes;
  const concurrent = store.tempFiles.activeChanges > 1;
  await store.writerPriority.run(change, () =>
    isSlow ? rename(temp.path, target) : replaceSmall(change, temp.path, target, concurrent),
  );
  return previous.path;
}

/** Gives a new key its own path if it can have it, or else one in the overflow area. Gives that path. */
async function create(store: Store, { key, id, call }: Change, temp: TempFile, record: RecordUpdate): Promise<string> {
  const { tree, tempFiles } = store;
  const claim = (): boolean => claimPath(tree, key, temp.path, () => tempFiles.path());
  if (mayBePlainFile(key) && (await store.withNamesLock(call.signal, claim))) return key;
  const path = overflowPath(key, id);
  await record.write();
  await store.withNamesLock(call.signal, () => {
    tree.makeInternalFolder(parentOf(path));
    fs.renameSync(temp.path, tree.base + path);
  });
  return path;
}
