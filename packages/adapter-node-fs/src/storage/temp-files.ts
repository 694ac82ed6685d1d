import { createHash, randomBytes } from "node:crypto";
import fs, { type BigIntStats, constants } from "node:fs";
import { rm } from "node:fs/promises";
import { setImmediate } from "node:timers";
import { chunkBytes, digestOf, fsync, guarded, open, openFiles, writeAt, writeSmall } from "./files.js";
import { tempFolder } from "./layout.js";
import type { Locks } from "./locks.js";

/** A complete temp file, ready to be renamed. */
export interface TempFile {
  readonly path: string;
  readonly stats: BigIntStats;
  digest(): string;
}

const creating = constants.O_WRONLY | constants.O_CREAT | constants.O_EXCL;
const tempName = /^(\d{1,6}|[0-9a-f]{20})-([0-9a-f]{12})-[0-9a-z]+-([0-9a-f]{40}|none)$/;

// Taken now, so that an application's fake timers cannot make two writes look alike.
const wallClock = Date.now;
const fineClock = process.hrtime.bigint;

/**
 * The kernel's own mtimes tick in milliseconds, and an inode can be used twice within one tick. A time with the
 * microseconds of the machine's monotonic clock cannot. It is never a whole millisecond, which marks a coarse disk.
 */
function setUniqueMtime(fd: number): void {
  const microseconds = Number((fineClock() / 1000n) % 1000n) || 1;
  const seconds = (wallClock() * 1000 + microseconds + 0.5) / 1e6;
  fs.futimesSync(fd, seconds, seconds);
}

/**
 * This client's temp files. While it has any, it holds a writer slot: a lock of its own that tells its files from those
 * of a client that crashed.
 */
export class TempFiles {
  readonly #folder: string;
  readonly #locks: Locks;
  readonly #client = randomBytes(6).toString("hex");
  #activeChanges = 0;
  #count = 0;
  #releaseScheduled = false;

  constructor(base: string, locks: Locks) {
    this.#folder = `${base}${tempFolder}/`;
    this.#locks = locks;
  }

  /** How many changes are under way. */
  get activeChanges(): number {
    return this.#activeChanges;
  }

  /** Temp files may exist only between this and `end`. */
  begin(): Promise<void> | undefined {
    const { locker } = this.#locks;
    const taking = locker.slot === undefined ? locker.takeSlot() : undefined;
    this.#activeChanges++;
    return taking?.catch((error: unknown) => {
      this.end();
      throw error;
    });
  }

  end(): void {
    if (--this.#activeChanges > 0 || this.#releaseScheduled) return;
    // A run of writes keeps its slot, and an idle client holds no file open.
    this.#releaseScheduled = true;
    setImmediate(() => {
      this.#releaseScheduled = false;
      this.releaseWriterSlot();
    });
  }

  releaseWriterSlot(): void {
    if (this.#activeChanges === 0) this.#locks.locker.releaseSlot();
  }

  /** A new temp path. It bears the key's id, so that a sweep can find the record of an unfinished change. */
  path(id = "none"): string {
    return `${this.#folder}${this.#locks.locker.slot}-${this.#client}-${(this.#count++).toString(36)}-${id}`;
  }

  /** Temp files whose writers are gone. */
  async orphans(): Promise<{ path: string; id: string | undefined }[]> {
    const { locker } = this.#locks;
    const isFree = new Map<string, boolean>();
    const orphans = [];
    for (const name of fs.readdirSync(this.#folder)) {
      const [, slot, client, id] = tempName.exec(name) ?? [];
      if (slot === undefined || (slot === locker.slot && client === this.#client)) continue;
      if (!isFree.has(slot)) isFree.set(slot, slot === locker.slot || (await locker.isSlotFree(slot)));
      if (isFree.get(slot)) orphans.push({ path: this.#folder + name, id: id === "none" ? undefined : id });
    }
    return orphans;
  }
}

export function writeSmallTemp(path: string, bytes: Uint8Array, flushed: boolean): Promise<TempFile> {
  const write = async (): Promise<TempFile> => {
    // Among fsyncs, creating a file is slow enough to be worth the thread pool.
    const fd = flushed ? await open(path, creating) : fs.openSync(path, creating);
    try {
      writeSmall(fd, bytes);
      setUniqueMtime(fd);
      if (flushed) await fsync(fd);
      return { path, stats: fs.fstatSync(fd, { bigint: true }), digest: () => digestOf(bytes) };
    } finally {
      fs.closeSync(fd);
    }
  };
  return flushed ? openFiles.run(write) : write();
}

/** The file is closed between chunks, since a source may stall for as long as it likes. */
export async function writeLargeTemp(
  path: string,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  flushed: boolean,
  signal: AbortSignal | undefined,
): Promise<TempFile> {
  const hash = createHash("sha256");
  let flags = creating;
  let size = 0;
  const withFile = (work: (fd: number) => Promise<void>): Promise<void> =>
    openFiles.run(async () => {
      const fd = fs.openSync(path, flags);
      flags = constants.O_WRONLY | guarded;
      try {
        await work(fd);
      } finally {
        fs.closeSync(fd);
      }
    }, signal);
  for await (const chunk of chunks) {
    await withFile((fd) => {
      const written = writeAt(fd, chunk, size);
      hash.update(chunk);
      return written;
    });
    size += chunk.length;
  }
  await withFile(async (fd) => {
    setUniqueMtime(fd);
    if (flushed) await fsync(fd);
  });
  const digest = hash.digest("hex");
  return { path, stats: fs.lstatSync(path, { bigint: true }), digest: () => digest };
}

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.subarray(start, start + chunkBytes);
}

/** What cannot be removed now is left to a sweep, and must not hide the failure that is being reported. */
export function discard(path: string): Promise<void> {
  return rm(path, { force: true, recursive: true }).catch(() => {});
}
