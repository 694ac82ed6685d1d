import { type BigIntStats, statfsSync } from "node:fs";
import { performance } from "node:perf_hooks";

/** Well over a tick of the clock that stamps folders, which is up to 10 ms on Linux and 16 ms on Windows. */
const settleMs = 50;
/** For whole seconds, which is all that Deno tells of a ctime, and all that an ext4 with small inodes keeps. */
const coarseSettleMs = 2000;
const maxFolders = 256;
const maxBytes = 64 * 1024 ** 2;
/** What a string and its place in an array cost, beside its characters. */
const bytesPerName = 32;
/** Those of Linux that are known to stamp a folder at each change: ext4, XFS, btrfs, tmpfs, ZFS, F2FS and overlayfs. */
const stampingTypes = new Set([0xef53, 0x58465342, 0x9123683e, 0x01021994, 0x2fc12fc1, 0xf2f52010, 0x794c7630]);

// Taken now, so that an application's fake timers cannot make a folder look settled.
const monotonicClock = performance.now.bind(performance);
const wallClock = Date.now;

/** A folder's sorted names, and how many characters they have in all. */
export interface FolderNames {
  readonly names: readonly string[];
  readonly characters: number;
}

interface Entry {
  readonly stamp: string;
  /** By the monotonic clock, a time at which the folder had this stamp already. */
  readonly stampedBy: number;
  reading?: Promise<FolderNames> | undefined;
  bytes: number;
  isTooLarge?: boolean;
}

/** Any program that adds, removes or renames an entry moves the folder's ctime, and none can set it back. */
function stampOf({ dev, ino, mtimeNs, ctimeNs }: BigIntStats): string {
  return `${dev}-${ino}-${mtimeNs}-${ctimeNs}`;
}

/** Elsewhere than on Linux, a local disk cannot be told from that of a server whose clock is slow. */
function knownAge(stats: BigIntStats): number {
  return process.platform === "linux" ? Math.max(0, wallClock() - Number(stats.ctimeMs)) : 0;
}

function settleTime({ ctimeNs }: BigIntStats): number {
  if (ctimeNs % 1_000_000n !== 0n) return settleMs;
  // Where the type of the disk is unknown, coarse times may mean FAT, some of whose drivers never stamp a folder.
  return process.platform === "linux" ? coarseSettleMs : Infinity;
}

export function stampsFolders(path: string): boolean {
  try {
    return process.platform !== "linux" || stampingTypes.has(statfsSync(path).type);
  } catch {
    // Reading the folder each time is always right.
    return false;
  }
}

/**
 * Keeps the names of large folders between listings, for as long as each folder's stamp stays the same.
 *
 * Two changes within one tick of the disk's clock leave the same stamp. So a reading is kept only if it began more than
 * a tick after the folder got its stamp: any change that it missed then leaves a later one.
 */
export class FolderCache {
  /** By path, the least recently used first. */
  readonly #entries = new Map<string, Entry>();
  readonly #now: () => number;
  readonly #maxBytes: number;

  constructor(now: () => number = monotonicClock, limit: number = maxBytes) {
    this.#now = now;
    this.#maxBytes = limit;
  }

  /**
   * All names of the folder that has just been seen with these `stats`, or `undefined` if they are not to be kept now.
   * A page is a sign of more to come. Other listings keep nothing the first time, so one walk leaves no memory in use.
   */
  namesOf(
    path: string,
    stats: BigIntStats,
    isPage: boolean,
    read: () => Promise<FolderNames>,
  ): Promise<FolderNames> | undefined {
    const stamp = stampOf(stats);
    const known = this.#entries.get(path);
    const entry = known?.stamp === stamp ? known : { stamp, stampedBy: this.#now() - knownAge(stats), bytes: 0 };
    this.#entries.delete(path);
    this.#entries.set(path, entry);
    if (entry !== known) this.#trim();
    if (entry.reading) return entry.reading;
    const isWorthKeeping = !entry.isTooLarge && (isPage || entry === known);
    const isSettled = this.#now() - entry.stampedBy >= settleTime(stats);
    if (!isWorthKeeping || !isSettled || !stampsFolders(path)) return undefined;
    entry.reading = read();
    entry.reading.then(
      (folder) => this.#weigh(entry, folder),
      () => (entry.reading = undefined),
    );
    return entry.reading;
  }

  clear(): void {
    this.#entries.clear();
  }

  #weigh(entry: Entry, { names, characters }: FolderNames): void {
    const bytes = names.length * bytesPerName + characters * 2;
    entry.isTooLarge = bytes > this.#maxBytes;
    if (entry.isTooLarge) entry.reading = undefined;
    else entry.bytes = bytes;
    this.#trim();
  }

  #trim(): void {
    let bytes = 0;
    for (const entry of this.#entries.values()) bytes += entry.bytes;
    for (const [path, entry] of this.#entries) {
      if (bytes <= this.#maxBytes && this.#entries.size <= maxFolders) return;
      this.#entries.delete(path);
      bytes -= entry.bytes;
    }
  }
}
