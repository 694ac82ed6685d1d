import crypto, { createHash } from "node:crypto";
import fs, { type BigIntStats, constants } from "node:fs";
import { promisify } from "node:util";
import type { Bytes } from "@portwise/ports";
import { Semaphore } from "@portwise/ports";
import { isMissing } from "./failures.js";

/** Files up to this size are read and written synchronously, and always checked against their digest. */
export const smallBytes: number = 64 * 1024;
export const chunkBytes: number = 1024 * 1024;

/** Bounds the files that stay open across an `await`, for all stores of a thread. Never ask for a second permit while holding one. */
export const openFiles: Semaphore = new Semaphore(32);

const read = promisify(fs.read);
const write = promisify(fs.write);
export const open: (path: string, flags: number) => Promise<number> = promisify(fs.open);
export const fsync: (fd: number) => Promise<void> = promisify(fs.fsync);

const exactly = { bigint: true, throwIfNoEntry: false } as const;
const roughly = { throwIfNoEntry: false } as const;

/** What is at a path, without following a final symlink. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return fs.lstatSync(path, exactly);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** The inode number of a real folder. */
export function folderAt(path: string): number | undefined {
  try {
    const stats = fs.lstatSync(path, roughly);
    return stats?.isDirectory() ? stats.ino : undefined;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function isFolder(path: string): boolean {
  return folderAt(path) !== undefined;
}

/** When a disk fails while Deno reads a folder synchronously, Deno gives the entries so far and no error. */
export const hidesFolderErrors: boolean = process.versions.deno !== undefined;

/** The names in a folder, for a caller that cannot wait. On Deno, a second reading fails or makes up for the first. */
export function namesIn(folder: string): string[] {
  const names = fs.readdirSync(folder);
  return hidesFolderErrors ? [...new Set([...names, ...fs.readdirSync(folder)])] : names;
}

/** Added to every open, in case a symlink or a FIFO has replaced the file since it was looked at. */
export const guarded: number = (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export function openToRead(path: string): number | undefined {
  try {
    return fs.openSync(path, constants.O_RDONLY | guarded);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** The text of a small file that is only ever replaced whole. */
export function readText(path: string): string | undefined {
  const fd = openToRead(path);
  if (fd === undefined) return undefined;
  try {
    return fs.readFileSync(fd, "utf8");
  } finally {
    fs.closeSync(fd);
  }
}

function uninitialised(length: number): Bytes {
  return new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);
}

/** `undefined` if the file ends early. */
export function readSmall(fd: number, length: number): Bytes | undefined {
  const bytes = uninitialised(length);
  for (let filled = 0; filled < length; ) {
    const count = fs.readSync(fd, bytes, filled, length - filled, filled);
    if (count === 0) return undefined;
    filled += count;
  }
  return bytes;
}

/** `undefined` if the file ends early. */
export async function readRange(fd: number, start: number, length: number): Promise<Bytes | undefined> {
  const bytes = uninitialised(length);
  for (let filled = 0; filled < length; ) {
    const { bytesRead } = await read(fd, bytes, filled, length - filled, start + filled);
    if (bytesRead === 0) return undefined;
    filled += bytesRead;
  }
  return bytes;
}

export function writeSmall(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(fd, bytes, done, bytes.length - done, done);
}

export async function writeAt(fd: number, bytes: Uint8Array, start: number): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    done += (await write(fd, bytes, done, bytes.length - done, start + done)).bytesWritten;
  }
}

export function digestOf(content: Uint8Array | string): string {
  // The one-step form is twice as fast on a key, and came with Node 20.12.
  return crypto.hash?.("sha256", content, "hex") ?? createHash("sha256").update(content).digest("hex");
}

/** `undefined` if the file ends early. */
export async function digestOfFile(fd: number, size: number, signal?: AbortSignal): Promise<string | undefined> {
  const hash = createHash("sha256");
  for (let start = 0; start < size; start += chunkBytes) {
    signal?.throwIfAborted();
    const chunk = await readRange(fd, start, Math.min(chunkBytes, size - start));
    if (!chunk) return undefined;
    hash.update(chunk);
  }
  return hash.digest("hex");
}
