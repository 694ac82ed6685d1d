import fs, { type Dirent, type Stats } from "node:fs";
import { sep } from "node:path";
import type { FileSystemCall } from "@portwise/ports";
import { isMissing } from "../storage/failures.js";
import { hidesFolderErrors, openToRead, readSmall, smallBytes } from "../storage/files.js";
import { realPathOf } from "./links.js";

// Most reads are of a small file or folder with no link on its way. Those are made with synchronous calls, which cost
// a fraction of a trip to the thread pool. Each function gives `undefined` for anything else, to be read the long way.

const smallFolderBytes = 32 * 1024;

function unlessMissing<T>(lookUp: () => T): T | undefined {
  try {
    return lookUp();
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Some systems give every folder the size zero, and so does /proc its files. */
function isSmall({ size }: Stats, maxBytes: number): boolean {
  return size > 0 && size <= maxBytes;
}

function isSmallFile(stats: Stats | undefined): boolean {
  return stats?.isFile() === true && isSmall(stats, smallBytes);
}

function isSmallFolder(stats: Stats | undefined): boolean {
  return stats?.isDirectory() === true && isSmall(stats, smallFolderBytes);
}

function statsOf(path: string): Stats | undefined {
  return unlessMissing(() => fs.lstatSync(path, { throwIfNoEntry: false }));
}

function hasNoLinks(path: string): boolean {
  return realPathOf(path) === path;
}

export function readSmallFile(path: string): Uint8Array | undefined {
  const fd = isSmallFile(statsOf(path)) && hasNoLinks(path) ? openToRead(path) : undefined;
  if (fd === undefined) return undefined;
  try {
    // The file may have been replaced since it was looked at.
    const stats = fs.fstatSync(fd);
    return isSmallFile(stats) ? readSmall(fd, stats.size) : undefined;
  } finally {
    fs.closeSync(fd);
  }
}

/**
 * The folder that each search of `files` last found to have no link on its way. A search has a new call once the
 * application has been given a file, so whatever the loop does to links is seen.
 */
const lastChecked = new WeakMap<FileSystemCall, string>();

export function readSmallFolder(path: string, call: FileSystemCall): Dirent[] | undefined {
  if (hidesFolderErrors || !isSmallFolder(statsOf(path))) return undefined;
  const isParentChecked = lastChecked.get(call)?.startsWith(path.slice(0, path.lastIndexOf(sep) + 1));
  if (!isParentChecked && !hasNoLinks(path)) return undefined;
  if (call.operation === "files") lastChecked.set(call, path + sep);
  return unlessMissing(() => fs.readdirSync(path, { withFileTypes: true }));
}
