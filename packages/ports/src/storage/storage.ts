import type { BodySource, Bytes } from "../calls/body.js";
import type { CallOptions } from "../calls/options.js";
import type { WatchOptions } from "../watching/changes.js";

/** What a listing tells about a stored object. */
export interface ObjectSummary {
  /** Its name in the storage that was asked, so without the prefix of a scope. */
  key: string;
  /** The whole object's size in bytes, also when a range was read. */
  size: number;
  /** Opaque. Changes whenever the bytes do. Writing equal bytes may keep it, or bring an old one back. */
  version: string;
  /** Milliseconds since the epoch, by the store's clock. May be whole seconds. */
  lastModified: number;
}

/** Everything about a stored object but its bytes, as `head` gives it. */
export interface ObjectInfo extends ObjectSummary {
  /** The media type that it was written with. `application/octet-stream` if none was given. */
  contentType: string;
  /** The names and values that it was written with. */
  metadata: Readonly<Record<string, string>>;
}

/** An object that has been read into memory, as `get` gives it. */
export interface StoredObject extends ObjectInfo {
  /** The content, in an array that is yours to change. */
  bytes: Bytes;
  /** The bytes as UTF-8, a leading U+FEFF included. */
  text(): string;
  /** The bytes as UTF-8 JSON, after any leading U+FEFF. Otherwise throws `corrupt`, naming the encoding or the place. */
  json(): unknown;
}

/** An object whose bytes are still to be read, as `getStream` gives it. */
export interface StreamedObject extends ObjectInfo {
  /** The content. If the object is overwritten meanwhile, this finishes with the old bytes or fails with `conflict`. */
  stream: ReadableStream<Bytes>;
}

/** What a storage reports about the object that it has just written. */
export interface WriteResult {
  /** The object's new version. Pass it as `ifVersion` to write again only if nobody else has. */
  version: string;
  /** How many bytes were stored. */
  size: number;
}

/** Lets `get` and `getStream` read a part of an object. */
export interface ReadOptions extends CallOptions {
  /**
   * The bytes from `start` up to but not including `end`. Both are whole numbers from zero, and may lie past the
   * object's end, as with `slice`.
   */
  range?: { start: number; end?: number };
}

/** The content type and metadata to store with an object. */
export interface WriteOptions extends CallOptions {
  /** At most 255 printable ASCII characters. Default: `application/octet-stream`. */
  contentType?: string;
  /** At most 16 entries and 1 KiB of UTF-8. Names match `[a-z0-9-]+` and do not start with `portwise-`. */
  metadata?: Record<string, string>;
}

/**
 * The content type, metadata and condition of a `put`. A failed condition is `conflict`, and nothing was written. A
 * conditional body is limited to 64 MiB.
 */
export interface PutOptions extends WriteOptions {
  /** Write only if the key is missing. */
  ifAbsent?: boolean;
  /** Write only if the key has this version. Present but `undefined` is `invalid-argument`. */
  ifVersion?: string;
}

/** Narrows a listing of a storage to a prefix, a starting point or a number of entries. */
export interface ListOptions extends CallOptions {
  /** Only keys that start with this text. It is not a pattern, and may end inside a segment. */
  prefix?: string;
  /** Start after this key, which need not exist. */
  after?: string;
  /** At most this many entries. */
  limit?: number;
}

/** What `storage.browse` gives: an object, or a folder that stands for all keys with one prefix. */
export type BrowseEntry = ({ kind: "object" } & ObjectSummary) | { kind: "folder"; key: string };

/** Says which keys `storage.watch` follows, and how. */
export interface StorageWatchOptions extends WatchOptions {
  /** Only keys that start with this text. It is not a pattern, and may end inside a segment. */
  prefix?: string;
}

/** What `storage.watch` gives. "ready" comes once, after a "put" for each key that was there at the start. */
export type StorageEvent =
  { kind: "put"; key: string; version: string } | { kind: "delete"; key: string } | { kind: "ready" };

/**
 * Objects under keys. Calls on one key are linearizable across clients, processes and tabs.
 *
 * A key is well-formed Unicode without control characters, in segments joined by `/`, none of them
 * empty, `.` or `..`. It is never rewritten: two different strings are two objects, and `a` and `a/b` coexist.
 */
export interface Storage extends AsyncDisposable {
  /** The longest key in UTF-8 bytes: 1,024, less any prefix that this view adds. */
  readonly maxKeyBytes: number;
  /** The object, or `undefined` if it is missing. More than 1 GiB is `too-large`: use `getStream`. */
  get(key: string, options?: ReadOptions): Promise<StoredObject | undefined>;
  /** The object as a stream, in bounded memory. The signal also covers reading it. */
  getStream(key: string, options?: ReadOptions): Promise<StreamedObject | undefined>;
  /** Everything about the object but its bytes. */
  head(key: string, options?: CallOptions): Promise<ObjectInfo | undefined>;
  /**
   * Replaces the bytes, content type and metadata together. A buffer and the options are captured at
   * the call. If the source fails, its error comes back and the old object stays.
   */
  put(key: string, body: BodySource, options?: PutOptions): Promise<WriteResult>;
  /**
   * Reads, changes and writes without losing anyone's update. `change` runs again after a conflict, so it
   * should have no side effects. The content type and metadata stay unless new ones are given.
   */
  update(
    key: string,
    change: (current: StoredObject | undefined) => BodySource | Promise<BodySource>,
    options?: WriteOptions,
  ): Promise<WriteResult>;
  /** Copies the bytes, content type and metadata over `to`. A missing source is `not-found`. */
  copy(from: string, to: string, options?: CallOptions): Promise<WriteResult>;
  /** Removes an object. Deleting a missing key succeeds. */
  delete(key: string, options?: CallOptions): Promise<void>;
  /** Deletes exactly what `list` would show, so `""` deletes everything. Not atomic. */
  deletePrefix(prefix: string, options?: CallOptions): Promise<void>;
  /**
   * Gives each object's key, size, version and time, lazily and in UTF-8 order. A key that is present throughout
   * appears exactly once, whatever the loop writes.
   */
  list(options?: ListOptions): AsyncIterable<ObjectSummary>;
  /** The keys of `list`, which some backends find faster. */
  keys(options?: ListOptions): AsyncIterable<string>;
  /**
   * Lists one level, as a file browser would: the objects there, and a folder for each group of deeper keys. A folder's
   * key is its whole prefix, and ends in "/".
   */
  browse(options?: ListOptions): AsyncIterable<BrowseEntry>;
  /**
   * A "put" for each key that exists, then "ready", then changes by any client. Quick changes to one key may merge.
   * Applied in order to an empty map, the events always come to equal the listing. An outage only delays them.
   *
   * @example
   * ```ts
   * import { memoryStorage } from "@portwise/adapter-memory";
   *
   * const storage = memoryStorage();
   * await storage.put("inbox/1", "Hello");
   * for await (const event of storage.watch({ prefix: "inbox/" })) {
   *   if (event.kind === "ready") break; // Leave this out to follow later changes.
   *   console.log(event.kind, event.key);
   * }
   * ```
   */
  watch(options?: StorageWatchOptions): AsyncIterable<StorageEvent>;
  /** A view of the keys under `prefix`, which ends in "/". Closing it leaves its parent open. */
  scope(prefix: string): Storage;
  /** Waits for calls in flight and ends unread streams and watches. Later calls fail with `closed`. */
  close(): Promise<void>;
}

/**
 * What a finished write survives. "strict", the default, survives power loss. "relaxed" is faster, and survives a
 * killed process. Both are atomic.
 */
export type Durability = "strict" | "relaxed";
