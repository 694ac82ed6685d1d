import { randomUUID } from "node:crypto";
import fs, { type BigIntStats } from "node:fs";
import { sep } from "node:path";
import { DiskError, damaged, errnoOf, isForbiddenByRuntime } from "./failures.js";
import { isFolder, readText, smallBytes, statOf } from "./files.js";
import { FolderCache } from "./folder-cache.js";
import { parentOf } from "./layout.js";
import { NameFolding } from "./name-folding.js";

const fuseType = 0x65735546;
const maxOpenings = 1000;

function mayBeOnFuse(path: string): boolean {
  try {
    return fs.statfsSync(path).type === fuseType;
  } catch (error) {
    // Deno tells only with --allow-sys, which a program that just reads need not have.
    if (isForbiddenByRuntime(error)) return true;
    throw error;
  }
}

/** The files and folders under a root, reached without ever passing through a symlink. */
export class Tree {
  /** The root, ending in a separator. */
  readonly base: string;
  readonly names: NameFolding;
  readonly largeFolders: FolderCache = new FolderCache();
  #onFuse: boolean | undefined = process.platform === "linux" ? undefined : false;

  constructor(root: string) {
    this.base = root.endsWith(sep) ? root : root + sep;
    this.names = new NameFolding(this.base);
  }

  /** Whether every folder above `path` is a real one. */
  hasRealParents(path: string): boolean {
    for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) {
      if (!isFolder(this.base + path.slice(0, slash))) return false;
    }
    return true;
  }

  /** What is at `path`, if real folders lead there. */
  entry(path: string): BigIntStats | undefined {
    let stats: BigIntStats | undefined;
    try {
      stats = statOf(this.base + path) ?? this.#statAgainOnFuse(path);
    } catch (error) {
      if (this.hasRealParents(path)) throw error;
    }
    return stats && this.hasRealParents(path) ? stats : undefined;
  }

  // On FUSE, a name that is being replaced leads for a moment to a file that is gone. Looking up a name that the
  // kernel has never seen waits for any rename in its folder to end.
  #statAgainOnFuse(path: string): BigIntStats | undefined {
    if (this.#onFuse === undefined && statOf(this.base)) this.#onFuse = mayBeOnFuse(this.base);
    if (!this.#onFuse) return undefined;
    statOf(`${this.base}${parentOf(path)}/${randomUUID()}`);
    return statOf(this.base + path);
  }

  /** The regular file that is spelled exactly as `key`. */
  plainFile(key: string): BigIntStats | undefined {
    const stats = this.entry(key);
    return stats?.isFile() && this.names.isExact(key) ? stats : undefined;
  }

  /** A file in the store's own folder, where anything but a regular file is damage. */
  internalFile(path: string): BigIntStats | undefined {
    const stats = this.entry(path);
    if (stats && !stats.isFile()) throw damaged(this.base + path, "It should be a regular file. Remove it.");
    return stats;
  }

  /** The text of a small file of the store's own, which is only ever replaced whole. */
  internalText(path: string): string | undefined {
    for (let attempt = 0; attempt < maxOpenings; attempt++) {
      const stats = this.internalFile(path);
      if (!stats) return undefined;
      // None is so large, and empty text reads as damage.
      const text = stats.size > smallBytes ? "" : readText(this.base + path);
      // One that is seen but will not open may be in the middle of being replaced.
      if (text !== undefined) return text;
    }
    throw new DiskError("unavailable", `${this.base}${path} keeps changing. Try again when its writer is done.`);
  }

  /** Makes a folder of the store's own, and those above it. */
  makeInternalFolder(path: string): void {
    let folder = this.base;
    for (const name of path.split("/")) {
      folder += name;
      if (!isFolder(folder)) {
        try {
          fs.mkdirSync(folder);
        } catch (error) {
          if (errnoOf(error) !== "EEXIST") throw error;
          if (!isFolder(folder)) throw damaged(folder, "It should be a folder. Remove it.");
        }
      }
      folder += "/";
    }
  }

  /** Removes empty folders from `folder` up to `top`, and gives the highest that went. Needs the names lock. */
  prune(folder: string, top: string): string | undefined {
    let highest: string | undefined;
    try {
      if (!this.hasRealParents(folder)) return undefined;
      for (let path = folder; path !== top; path = parentOf(path)) {
        fs.rmdirSync(this.base + path);
        highest = path;
      }
    } catch {
      // It is not empty, or not ours to remove. An empty folder is not an object, so nothing depends on this.
    }
    return highest;
  }
}
