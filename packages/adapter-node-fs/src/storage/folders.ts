import fs, { type BigIntStats, type Dirent } from "node:fs";
import { readdir } from "node:fs/promises";
import { isMissing } from "./failures.js";
import { hidesFolderErrors, openFiles, statOf } from "./files.js";
import { yieldIfDue } from "./time-slice.js";

const smallFolderBytes = 32 * 1024;
/** Fewer entries than this come from one system call, which no rename can interrupt. */
const entriesPerCall = 100;
/** The event loop has a turn while the thread pool fetches each batch. */
const entriesPerBatch = 1024;
const maxAttempts = 100;

type Visitor = (entry: Dirent) => void;

export function isSmallFolder(stats: BigIntStats): boolean {
  // Some systems give every folder the size zero.
  return stats.size > 0 && stats.size <= smallFolderBytes;
}

/** Shows `visit` the entries of the real folder that has these `stats`, some perhaps twice. */
export async function readFolder(path: string, stats: BigIntStats, visit: Visitor): Promise<void> {
  const read = isSmallFolder(stats) ? readAtOnce : readInBatches;
  for (let attempt = 1; ; attempt++) {
    try {
      const count = await read(path, visit);
      // On tmpfs and btrfs a replaced file moves within its folder, and can slip past a reading.
      if (count >= entriesPerCall && statOf(path)?.mtimeNs !== stats.mtimeNs) await read(path, visit);
      return;
    } catch (error) {
      // Where the disk gives no types Node looks each entry up, so what is missing may be only one of them.
      if (!isMissing(error) || attempt === maxAttempts) throw error;
    }
    await yieldIfDue();
    if (!statOf(path)?.isDirectory()) return;
  }
}

/** The entries of a real folder, some perhaps twice. */
export async function entriesOf(path: string): Promise<Dirent[]> {
  await yieldIfDue();
  const entries: Dirent[] = [];
  const stats = statOf(path);
  if (stats?.isDirectory()) await readFolder(path, stats, (entry) => entries.push(entry));
  return entries;
}

async function readAtOnce(path: string, visit: Visitor): Promise<number> {
  const options = { withFileTypes: true } as const;
  const entries = hidesFolderErrors ? await readdir(path, options) : fs.readdirSync(path, options);
  for (const entry of entries) visit(entry);
  return entries.length;
}

function readInBatches(path: string, visit: Visitor): Promise<number> {
  return openFiles.run(async () => {
    const folder = fs.opendirSync(path, { bufferSize: entriesPerBatch });
    let count = 0;
    try {
      for (let entry = await folder.read(); entry; entry = await folder.read()) {
        visit(entry);
        // Some runtimes fetch every entry in one batch.
        if (++count % entriesPerBatch === 0) await yieldIfDue();
      }
      return count;
    } finally {
      folder.closeSync();
    }
  });
}
