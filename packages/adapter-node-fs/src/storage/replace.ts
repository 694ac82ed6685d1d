import fs, { constants } from "node:fs";
import { rename } from "node:fs/promises";
import { openFiles } from "./files.js";
import type { Change } from "./store.js";
import { yieldIfDue } from "./time-slice.js";

/** Linux's O_PATH, which keeps a file from being freed without opening it for reading. */
const pathOnly = 0o10000000 | constants.O_NOFOLLOW;

function hold(path: string): number | undefined {
  try {
    return fs.openSync(path, pathOnly);
  } catch {
    // The rename is only slower without it, and reports any real fault.
    return undefined;
  }
}

async function renameInTurn(from: string, to: string): Promise<void> {
  const pause = yieldIfDue();
  if (pause) await pause;
  fs.renameSync(from, to);
}

/** Closes a held file in the thread pool, and gives its permit back. Never rejects. */
async function letGo(fd: number | undefined): Promise<void> {
  if (fd !== undefined) await new Promise((resolve) => fs.close(fd, resolve));
  openFiles.release();
}

/**
 * Renames one small file over another. Freeing the old one's blocks can wait for the disk, so with `concurrent`, when
 * other writes can use the time, that is left to the thread pool. It goes on after this returns, as `change.freeing`.
 */
export async function replaceSmall(change: Change, from: string, to: string, concurrent: boolean): Promise<void> {
  if (!concurrent) return renameInTurn(from, to);
  if (process.platform !== "linux") return rename(from, to);
  // Renames on Linux queue up behind the one that is freeing blocks. A file that is held is freed by its last close.
  if (!openFiles.tryAcquire()) await openFiles.acquire();
  const old = hold(to);
  try {
    await renameInTurn(from, to);
  } finally {
    change.freeing = letGo(old);
  }
}
