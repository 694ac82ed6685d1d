import type { BigIntStats } from "node:fs";
import { compareUtf8, type StorageListRequest } from "@portwise/ports";
import { DiskError, damaged, errnoOf } from "./failures.js";
import { statOf } from "./files.js";
import type { FolderNames } from "./folder-cache.js";
import { entriesOf, isSmallFolder, readFolder } from "./folders.js";
import { idPattern, mayBePlainFile, overflowFolderOf, parentOf, recordPath } from "./layout.js";
import { decodeRecord, recordText } from "./records.js";
import { firstIndex, sortNames } from "./sorting.js";
import { yieldIfDue } from "./time-slice.js";
import type { Tree } from "./tree.js";

const longestKeyBytes = 1024;
const keysPerBatch = 1000;
const controlCharacter = /[\u0000-\u001f\u007f]/;
/** Printable ASCII without a leading dot, which settles most names in one look. */
const plainName = /^[ -\-/-~][ -~]*$/;
const onWindows = process.platform === "win32";

function isKeySized(key: string): boolean {
  return key.length * 3 <= longestKeyBytes || Buffer.byteLength(key) <= longestKeyBytes;
}

/** Whether the entry `name` of a folder that may hold keys is a key, or may hold keys itself. Folders end in "/". */
function isUsable(tree: Tree, folder: string, name: string): boolean {
  const key = folder + name;
  if (!isKeySized(key)) return false;
  if (!onWindows && plainName.test(name)) return true;
  if (controlCharacter.test(name) || !mayBePlainFile(key)) return false;
  // A name that is not UTF-8 arrives with this character in it, and no key leads back to the file.
  return !name.includes("\ufffd") || statOf(tree.base + key) !== undefined;
}

/** Whether an entry of `folder` is, or may hold, a key that comes after `after`. */
function reachesPast(folder: string, name: string, after: string): boolean {
  if (after === "") return true;
  const key = folder + name;
  return compareUtf8(key, after) > 0 || (name.endsWith("/") && after.startsWith(key));
}

/** The names in `folder` that can lead to a wanted key, in key order and some perhaps twice. Folders end in "/". */
async function readNames(
  tree: Tree,
  folder: string,
  stats: BigIntStats,
  start: string,
  after: string,
): Promise<FolderNames> {
  const names: string[] = [];
  let characters = 0;
  try {
    await readFolder(tree.base + folder.slice(0, -1), stats, (entry) => {
      if (start !== "" && !entry.name.startsWith(start)) return;
      const isFile = entry.isFile();
      if (!isFile && !entry.isDirectory()) return;
      const name = isFile ? entry.name : `${entry.name}/`;
      if (!reachesPast(folder, name, after) || !isUsable(tree, folder, name)) return;
      names.push(name);
      characters += name.length;
    });
  } catch (error) {
    // The root of a mounted volume has this folder, which only the superuser may read.
    if (folder !== "lost+found/" || errnoOf(error) !== "EACCES") throw error;
  }
  return { names: await sortNames(names), characters };
}

/** Part of a list of names, which is too long to copy for each listing. */
interface Children {
  readonly names: readonly string[];
  readonly from: number;
  readonly to: number;
}

/** As `readNames`, but from memory where the folder is large and has not changed. */
async function childrenOf(tree: Tree, folder: string, request: StorageListRequest): Promise<Children> {
  const { prefix, after, limitHint } = request;
  const pause = yieldIfDue();
  if (pause) await pause;
  const path = tree.base + folder.slice(0, -1);
  const stats = statOf(path);
  if (!stats?.isDirectory()) return { names: [], from: 0, to: 0 };
  const start = prefix.slice(folder.length);
  const isPage = start !== "" || after !== "" || limitHint !== Infinity;
  const kept = isSmallFolder(stats)
    ? undefined
    : tree.largeFolders.namesOf(path, stats, isPage, () => readNames(tree, folder, stats, "", ""));
  const { names } = await (kept ?? readNames(tree, folder, stats, start, after));
  if (!kept) return { names, from: 0, to: names.length };
  return {
    names,
    from: firstIndex(names, (name) => compareUtf8(name, start) >= 0 && reachesPast(folder, name, after)),
    to: firstIndex(names, (name) => compareUtf8(name, start) > 0 && !name.startsWith(start)),
  };
}

async function* walk(
  tree: Tree,
  folder: string,
  request: StorageListRequest,
  shallow: boolean,
): AsyncGenerator<string[]> {
  const { names, from, to } = await childrenOf(tree, folder, request);
  let files: string[] = [];
  let hasYielded = false;
  for (let index = from; index < to; index++) {
    const name = names[index] as string;
    if (index > from && name === names[index - 1]) continue;
    const isFile = name.at(-1) !== "/";
    if (files.length >= (isFile ? keysPerBatch : 1)) {
      hasYielded = true;
      yield files;
      files = [];
    }
    if (isFile) {
      files.push(folder + name);
      continue;
    }
    request.signal?.throwIfAborted();
    // At a yield, the application may have held the listing up for any length of time.
    if (hasYielded && !tree.hasRealParents(folder)) return;
    for await (const keys of walk(tree, folder + name, request, false)) {
      hasYielded = true;
      yield shallow ? keys.slice(0, 1) : keys;
      if (shallow) break;
    }
  }
  if (files.length > 0) yield files;
}

/** The keys at their own paths, in order. With `shallow`, only the first of each folder below the prefix. */
export async function* plainKeys(tree: Tree, request: StorageListRequest, shallow: boolean): AsyncGenerator<string[]> {
  const path = parentOf(request.prefix);
  if (path === "") return yield* walk(tree, "", request, shallow);
  const folder = `${path}/`;
  if (mayBePlainFile(folder) && tree.hasRealParents(folder) && tree.names.isExact(path)) {
    yield* walk(tree, folder, request, shallow);
  }
}

/** The keys in the overflow area, in order. */
export async function overflowKeys(tree: Tree, { prefix, after, signal }: StorageListRequest): Promise<string[]> {
  const top = overflowFolderOf(prefix);
  const keys = new Set<string>();
  const folders = tree.entry(top) ? [top] : [];
  for (const folder of folders) {
    for (const entry of await entriesOf(tree.base + folder)) {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) folders.push(path);
      if (!entry.isFile() || !idPattern.test(entry.name)) continue;
      const pause = yieldIfDue();
      if (pause) await pause;
      signal?.throwIfAborted();
      const key = keyOfOverflow(tree, path, entry.name);
      if (key?.startsWith(prefix) && compareUtf8(key, after) > 0) keys.add(key);
    }
  }
  return sortNames([...keys]);
}

function keyOfOverflow(tree: Tree, path: string, id: string): string | undefined {
  const before = statOf(tree.base + path);
  const text = recordText(tree, id);
  try {
    return before && decodeRecord(tree, id, text).key;
  } catch (error) {
    if (!(error instanceof DiskError)) throw error;
    // The key may have been deleted, and even put again, since its file was seen.
    if (statOf(tree.base + path)?.mtimeNs !== before?.mtimeNs || recordText(tree, id) !== text) return undefined;
    throw damaged(
      tree.base + recordPath(id),
      `It names the key of ${tree.base}${path}. Restore it from a backup, overwrite or delete the key, or remove that file.`,
    );
  }
}
