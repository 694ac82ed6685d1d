import fs, { type FSWatcher } from "node:fs";
import { sep } from "node:path";
import { setImmediate } from "node:timers";
import { errnoOf, isMissing } from "../failures.js";
import { isFolder, statOf } from "../files.js";
import { entriesOf } from "../folders.js";

/** Paths are relative to the root, with "/" between their segments and at the end of a folder's. */
export interface TreeEvents {
  /** Whether anything of interest can be in the folder. */
  wants(folder: string): boolean;
  onFile(path: string): void;
  /** The folder has come, gone or been replaced, and events from inside it may have been missed. */
  onFolder(folder: string): void;
  /** Events were dropped. */
  onOverflow(): void;
  onError(error: unknown): void;
}

export interface TreeWatcher {
  /** Resolves once every later change will be reported. */
  readonly ready: Promise<void>;
  close(): void;
}

/** Watches everything under `base`, a real folder's path that ends in a separator. Symlinks are not followed. */
export function watchTree(base: string, events: TreeEvents): TreeWatcher {
  const isRecursive = process.platform === "darwin" || process.platform === "win32";
  return isRecursive ? watchRecursively(base, events) : new FolderWatchers(base, events);
}

/** Never keeps the process alive, and sends whatever `onEvent` throws to `onError`. */
export function watchPath(
  path: string,
  recursive: boolean,
  onEvent: (name: string | undefined, isRename: boolean) => void,
  onError: (error: unknown) => void,
): FSWatcher {
  const watcher = fs.watch(path, { persistent: false, recursive }, (type, name) => {
    try {
      onEvent(name ?? undefined, type === "rename");
    } catch (error) {
      onError(error);
    }
  });
  return watcher.on("error", onError);
}

/** One handle for the whole tree. On Windows, a handle on each folder would keep other programs from moving them. */
function watchRecursively(base: string, events: TreeEvents): TreeWatcher {
  function onEvent(name: string | undefined, isRename: boolean): void {
    if (!name) return events.onOverflow();
    const path = name.replaceAll(sep, "/");
    if (!events.wants(path.slice(0, path.lastIndexOf("/") + 1))) return;
    events.onFile(path);
    // Of something that is gone, nothing says whether it was a folder.
    if (isRename && events.wants(`${path}/`) && !isFile(base + path)) events.onFolder(`${path}/`);
  }
  const watcher = watchPath(base, true, onEvent, (error) => events.onError(error));
  return { ready: Promise.resolve(), close: () => watcher.close() };
}

function isFile(path: string): boolean {
  try {
    return statOf(path)?.isFile() ?? false;
  } catch {
    // Windows refuses to look at a file that is being deleted.
    return false;
  }
}

interface Folder {
  readonly path: string;
  readonly children: Map<string, Folder>;
  /** Absent once it is closed. */
  watcher: FSWatcher | undefined;
}

/**
 * Linux drops events without a word from Node once 16,384 are waiting for the process. They are then all read in one turn
 * of the event loop, so this many in a turn is taken as the sign.
 */
const suspiciousBurst = 8192;
const sharingTheQueue = new Set<TreeEvents>();

/** A handle for each folder. Node's own recursive mode on Linux takes one for each file, and follows symlinks. */
class FolderWatchers implements TreeWatcher {
  readonly ready: Promise<void>;
  readonly #base: string;
  readonly #events: TreeEvents;
  readonly #root: Folder = { path: "", children: new Map(), watcher: undefined };
  #burst = 0;

  constructor(base: string, events: TreeEvents) {
    this.#base = base;
    this.#events = events;
    sharingTheQueue.add(events);
    this.ready = this.#watch(this.#root);
  }

  close(): void {
    sharingTheQueue.delete(this.#events);
    closeAll(this.#root);
  }

  /** The handle comes before the reading, so a folder inside is either read or reported. */
  async #watch(folder: Folder): Promise<void> {
    const path = this.#base + folder.path;
    try {
      folder.watcher = watchPath(
        path,
        false,
        (name, isRename) => this.#onEvent(folder, name, isRename),
        (error) => this.#events.onError(error),
      );
      for (const entry of await entriesOf(path)) {
        if (!folder.watcher) return;
        if (entry.isDirectory() && !folder.children.has(entry.name)) await this.#watchChild(folder, entry.name);
      }
    } catch (error) {
      // The folder above reports it when this one comes back, or its permissions change.
      if (folder === this.#root || !(isMissing(error) || errnoOf(error) === "EACCES")) throw error;
    }
  }

  async #watchChild(parent: Folder, name: string): Promise<void> {
    const child: Folder = { path: `${parent.path}${name}/`, children: new Map(), watcher: undefined };
    if (!this.#events.wants(child.path)) return;
    parent.children.set(name, child);
    await this.#watch(child);
  }

  #onEvent(folder: Folder, name: string | undefined, isRename: boolean): void {
    if (!folder.watcher) return;
    if (this.#burst++ === 0) setImmediate(() => this.#endBurst());
    if (this.#burst > suspiciousBurst || !name) return;
    const path = folder.path + name;
    this.#events.onFile(path);
    const known = folder.children.get(name);
    if (!(isRename || known) || !this.#events.wants(`${path}/`)) return;
    // A new folder often gets the inode number of the last, so even one that looks the same is watched anew.
    if (known) closeAll(known);
    folder.children.delete(name);
    if (isFolder(this.#base + path)) {
      this.#watchChild(folder, name).then(
        () => this.#events.onFolder(`${path}/`),
        (error: unknown) => this.#events.onError(error),
      );
    } else if (known) this.#events.onFolder(`${path}/`);
  }

  #endBurst(): void {
    if (this.#burst > suspiciousBurst) for (const events of Array.from(sharingTheQueue)) events.onOverflow();
    this.#burst = 0;
  }
}

function closeAll(folder: Folder): void {
  folder.watcher?.close();
  folder.watcher = undefined;
  for (const child of folder.children.values()) closeAll(child);
}
