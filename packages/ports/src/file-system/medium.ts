import { driverFailure } from "../calls/failure.js";
import { randomHex } from "../calls/hex.js";
import { Semaphore } from "../calls/semaphore.js";
import { callError, isPortError } from "../errors.js";
import { checksum } from "./checksum.js";
import type { FileSystemCall, FileSystemDriver, FsEntry, FsEntryKind, FsLocation } from "./driver.js";
import { KeyedQueue } from "./keyed-queue.js";
import { childOf, hiddenFolder, isHidden, isHiddenName } from "./paths.js";
import type { DirectoryListing } from "./steps.js";

const maxCallsInFlight = 32;

export type Found = Extract<FsLocation, { stamp: string }>;

/** A file, or a link or special file that stands in the place of one. */
export function isLeaf(location: FsLocation): location is Found & { kind: "file" | "other" } {
  return location.kind === "file" || location.kind === "other";
}

/** A revert put a file or tree back. That may have given its files new stamps. */
export interface Restoration {
  /** The `order` that the next step would have had. */
  readonly order: number;
  readonly oldStamp: string | undefined;
  readonly newStamp: string;
}

/** A driver, and what a view and its clones share. */
export class Medium {
  readonly driver: FileSystemDriver;
  /** Bounds the calls in flight, and with them open files and connections. */
  readonly inFlight: Semaphore = new Semaphore(maxCallsInFlight);
  readonly queue: KeyedQueue = new KeyedQueue(this.inFlight);
  /** Makes the `editText` calls on one file wait for each other. */
  readonly textEdits: KeyedQueue = new KeyedQueue(new Semaphore(Infinity));
  readonly tempDirectories: Set<string> = new Set();
  /** The undo folders of this client's open savepoints. */
  readonly undoFolders: Set<string> = new Set();
  /** By path, for as long as any savepoint has undo data. */
  readonly restored: Map<string, Restoration> = new Map();
  /** Orders the steps of all views. */
  nextOrder = 0;
  openViews = 0;
  #clientId: string | undefined;

  constructor(driver: FileSystemDriver) {
    this.driver = driver;
  }

  newId(): string {
    return this.driver.uniqueId?.() ?? randomHex(8);
  }

  /** An id that stays the same for this client. */
  get clientId(): string {
    return (this.#clientId ??= this.newId());
  }

  /** The path of a hidden folder that nobody else uses. */
  newFolder(use: "undo" | "upload" | "temp"): string {
    return `${hiddenFolder}/${use}-${this.newId()}`;
  }

  now(): number {
    return this.driver.now?.() ?? Date.now();
  }

  async locate(
    path: string,
    prefer: "file" | "directory",
    call: FileSystemCall,
    { follow = false, brief = false }: { follow?: boolean; brief?: boolean } = {},
  ): Promise<FsLocation> {
    try {
      const { operation, signal } = call;
      const location = await this.driver.locate(path, { operation, signal, prefer, follow, brief });
      return isHidden(location.path) && !isHidden(path) ? { kind: "outside", path } : location;
    } catch (error) {
      throw driverFailure(error, call, path, false);
    }
  }

  async hasFile(path: string, call: FileSystemCall): Promise<boolean> {
    return (await this.locate(path, "file", call, { brief: true })).kind === "file";
  }

  /** With the entries whose names are not Unicode. */
  async listAll(path: string, call: FileSystemCall): Promise<readonly FsEntry[] | undefined> {
    try {
      const entries = await this.driver.list(path, call);
      return path === "/" ? entries?.filter(({ name }) => !isHiddenName(name)) : entries;
    } catch (error) {
      throw driverFailure(error, call, path, false);
    }
  }

  async list(path: string, call: FileSystemCall): Promise<readonly FsEntry[] | undefined> {
    return (await this.listAll(path, call))?.filter(({ invalidName }) => !invalidName);
  }

  /** Every directory of the tree at `top`, with the names of its files. Its paths start with `shownAs`. */
  async listTree(top: string, shownAs: string, call: FileSystemCall): Promise<DirectoryListing[]> {
    const listings: DirectoryListing[] = [];
    const waiting = [top];
    for (let directory = waiting.pop(); directory !== undefined; directory = waiting.pop()) {
      const fileNames: string[] = [];
      for (const { name, kind } of (await this.list(directory, call)) ?? []) {
        if (kind === "directory") waiting.push(childOf(directory, name));
        else fileNames.push(name);
      }
      listings.push([shownAs + directory.slice(top.length), fileNames.join("/")]);
    }
    return listings;
  }

  async read(path: string, call: FileSystemCall): Promise<Uint8Array | undefined> {
    try {
      return await this.driver.read(path, call);
    } catch (error) {
      throw driverFailure(error, call, path, false);
    }
  }

  /** A file's bytes, in bounded memory if the driver can stream them. A missing file is `not-found`. */
  async *chunks(path: string, call: FileSystemCall): AsyncGenerator<Uint8Array> {
    try {
      const content = await (this.driver.readStream ? this.driver.readStream(path, call) : this.read(path, call));
      if (!content) throw callError("not-found", call.operation, path);
      if (Symbol.asyncIterator in content) yield* content;
      else yield content;
    } catch (error) {
      throw driverFailure(error, call, path, false);
    }
  }

  /** The checksum of a file's bytes or of a link's target. `undefined` if it is missing, or cannot be read. */
  async checksumOf(path: string, kind: FsEntryKind, call: FileSystemCall): Promise<string | undefined> {
    try {
      if (kind === "other") {
        const target = await this.driver.readLink?.(path, call);
        return target === undefined ? undefined : linkChecksum(target);
      }
      let sum = checksum(new Uint8Array(0));
      for await (const chunk of this.chunks(path, call)) sum = checksum(chunk, sum);
      return sum;
    } catch (error) {
      if (isPortError(error, "not-found") || isPortError(error, "too-large")) return undefined;
      throw error;
    }
  }

  /** Removes a hidden folder, and then its parent if that is empty. */
  async removeFolder(folder: string, call: FileSystemCall): Promise<void> {
    await this.driver.remove(folder, "directory", call);
    await this.driver.removeIfEmpty(hiddenFolder, call);
  }

  /** Follows the end of the savepoint that a folder belonged to. */
  forgetUndoFolder(folder: string): void {
    this.undoFolders.delete(folder);
    if (this.undoFolders.size === 0) this.restored.clear();
  }
}

export function linkChecksum(target: string): string {
  return `link to ${target}`;
}
