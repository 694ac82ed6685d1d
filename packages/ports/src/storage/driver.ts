import type { Bytes } from "../calls/body.js";
import type { DriverCall } from "../calls/options.js";
import type { Clock } from "../clock/clock.js";
import type { StorageChangeListener, WatchChanges } from "../watching/changes.js";
import type { BrowseEntry, ObjectInfo, ObjectSummary, Storage, WriteResult } from "./storage.js";

/** The methods of `Storage` that reach a driver. More may be added. */
export type StorageOperation =
  | "get"
  | "getStream"
  | "head"
  | "put"
  | "update"
  | "copy"
  | "delete"
  | "deletePrefix"
  | "list"
  | "keys"
  | "browse"
  | "watch";

/** Tells a storage driver which of the application's calls it is serving, and gives its signal. */
export type StorageCall = DriverCall<StorageOperation>;

/** Tells a storage driver which bytes of an object to read. */
export interface StorageReadRequest extends StorageCall {
  /** The offset of the first byte, from 0 to `end`. It may lie past the object's end: clamp it as `slice` does. */
  readonly start: number;
  /** The offset after the last byte. It may lie past the object's end, or be `Infinity`. */
  readonly end: number;
  /** The most that is worth loading at once. Give a longer range as chunks, which the front may never ask for. */
  readonly bufferBytes: number;
}

/** What a storage driver is told about a write beside the key and the bytes. */
export interface StorageWriteRequest extends StorageCall {
  /** The media type to store with the object. The front has filled in the default. */
  readonly contentType: string;
  /** The names and values to store with the object. Nobody changes it afterwards, so the driver may keep it. */
  readonly metadata: Readonly<Record<string, string>>;
  /** Fail with `conflict`, having written nothing, if the key exists. */
  readonly ifAbsent: boolean;
  /** Fail with `conflict`, having written nothing, unless the key exists with this version. Any non-empty string. */
  readonly ifVersion: string | undefined;
}

/** Tells a storage driver which keys to list. */
export interface StorageListRequest extends StorageCall {
  /** List the keys that start with this text. It is empty, or the start of some valid key. */
  readonly prefix: string;
  /**
   * List the keys that sort above this. It is empty, or well-formed text of at most `maxKeyBytes` with nothing below
   * U+0020. It need not be a valid key.
   */
  readonly after: string;
  /** How many entries the front expects to need, or `Infinity`. It only sizes pages: go on while the front asks. */
  readonly limitHint: number;
}

/** An object's description, which the front copies. The front knows the key. */
export type StorageDriverInfo = Omit<ObjectInfo, "key">;

/** What a driver's `read` gives: an object's description, and its bytes. */
export interface StorageDriverObject extends StorageDriverInfo {
  /**
   * The requested range, in buffers that the driver never touches again. Chunks must all be of this
   * version: if it is gone, throw `conflict`. The front may cancel them before asking for the first, and
   * an application may leave them unread, so hold nothing scarce for them meanwhile.
   */
  body: Uint8Array | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;
}

/**
 * The calls that only a backend can answer. `createStorage` makes a `Storage` of them.
 *
 * A driver receives checked input: valid whole keys, with any scope's prefix applied. It is never called
 * after `close`. It rejects with a `PortError`, with `outcomeUnknown` set if a change may have been
 * applied; anything else reaches the application as `unavailable`. Calls on one key must be linearizable.
 */
export interface StorageDriver {
  /** Less than 1,024 only where the driver adds a prefix of its own. */
  readonly maxKeyBytes?: number;
  /** The size of the chunks that `writeStream` is given. Default: 1 MiB. */
  readonly chunkBytes?: number;
  /** Spares the front its check of each listed key. Set it only if no listing can hold a key that breaks the key rules. */
  readonly listsValidKeys?: boolean;

  /** Describes an object. Give `undefined` only if the key is known to be missing. */
  head(key: string, call: StorageCall): Promise<StorageDriverInfo | undefined>;
  /** The description and bytes of one and the same write, or `undefined` if the key is known to be missing. */
  read(key: string, request: StorageReadRequest): Promise<StorageDriverObject | undefined>;
  /**
   * Checks the condition and replaces the object, as one atomic step. `bytes` is the driver's to keep, and
   * may be of any size. Different bytes must get a version that the key never had for other bytes.
   */
  write(key: string, bytes: Bytes, request: StorageWriteRequest): Promise<WriteResult>;
  /** Removes an object. Succeeds if the key is missing. */
  delete(key: string, call: StorageCall): Promise<void>;
  /**
   * Pages of any size, of the keys that start with `prefix` and sort above `after`, in UTF-8 order (see
   * `compareUtf8`). Hold no lock or cursor between pages: the application may write there, or never come
   * back. The front leaves out keys that break the key rules, unless `listsValidKeys` is set.
   */
  list(request: StorageListRequest): AsyncIterable<readonly ObjectSummary[]>;
  /** Called once, when no call is in flight. Must leave nothing that keeps the process alive. */
  close?(): Promise<void>;

  /**
   * Writes a body longer than one chunk, never with a condition. Every chunk but the last has exactly
   * `chunkBytes`, and is the driver's to keep. Publish only after the last; if `chunks` throws, clean up and
   * rethrow. Without this method the front gathers streams in memory, up to 1 GiB.
   */
  writeStream?(key: string, chunks: AsyncIterable<Bytes>, request: StorageWriteRequest): Promise<WriteResult>;
  /** A copy within the backend, or `undefined` if `from` is missing. The keys differ. Default: read, then write. */
  copy?(from: string, to: string, call: StorageCall): Promise<WriteResult | undefined>;
  /** Deletes up to 1,000 keys, not necessarily at once. Default: `delete` for each. */
  deleteMany?(keys: readonly string[], call: StorageCall): Promise<void>;
  /** Deletes exactly the keys that `list` would give for this prefix. Default: list them, then `deleteMany`. */
  deletePrefix?(prefix: string, call: StorageCall): Promise<void>;
  /**
   * For a layer, to hand the whole update to the `Storage` below it. Its rejections reach the application as they
   * are, since they may be the callback's own. Default: `read` and a conditional `write`, until one succeeds.
   */
  update?: Storage["update"];
  /** As `list`, where keys alone are cheaper to find. */
  keys?(request: StorageListRequest): AsyncIterable<readonly string[]>;
  /**
   * As `list`, with the keys that have a "/" after the prefix folded into one folder each, in order of the
   * entries' keys. The front drops entries at or below `after`. Default: `list`, seeking past each folder.
   */
  browse?(request: StorageListRequest): AsyncIterable<readonly BrowseEntry[]>;
  /**
   * Hints at the changes that other clients make to keys with this prefix. Return only once every later change will
   * be hinted at. If it fails, the front polls and tries again. Default: `list` each second.
   */
  watchChanges?: WatchChanges<StorageChangeListener> | undefined;
  /** For a layer, to hand the whole watch to the `Storage` below it. Default: `list`, `head` and `watchChanges`. */
  watch?: Storage["watch"] | undefined;
}

/** What `createStorage` takes beside the driver. */
export interface StorageOptions {
  /** Times the polls and retries of a watch. Default: real time. */
  clock?: Clock | undefined;
}
