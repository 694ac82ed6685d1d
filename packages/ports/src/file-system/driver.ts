import type { Bytes } from "../calls/body.js";
import type { DriverCall } from "../calls/options.js";

/** The methods of `FileSystem` and its handles that reach a driver. More may be added. */
export type FileSystemOperation =
  | "exists"
  | "stat"
  | "readText"
  | "readBytes"
  | "write"
  | "append"
  | "editText"
  | "copyTo"
  | "moveTo"
  | "delete"
  | "create"
  | "files"
  | "directories"
  | "tempDirectory"
  | "commit"
  | "revert"
  | "unfinished"
  | "close";

/** Tells a file system driver which of the application's calls it is serving, and gives its signal. */
export type FileSystemCall = DriverCall<FileSystemOperation>;

/** What is at a path. "other" is a symbolic link that was not followed, or a special file such as a socket. */
export type FsEntryKind = "file" | "directory" | "other";

/** One item of a directory, as a driver lists it. */
export interface FsEntry {
  /** Its own name, without the directory's path. */
  readonly name: string;
  /** Whether it is a file, a directory or something else. */
  readonly kind: FsEntryKind;
  /** True if its real name is not valid Unicode. No path leads to it, and `name` is only an approximation. */
  readonly invalidName?: boolean;
}

/** Tells a driver's `locate` how to look a path up. */
export interface FsLocateRequest extends FileSystemCall {
  /** Whether to follow a link in the last segment. Links before it are always followed. */
  readonly follow: boolean;
  /** Which to report, on a medium where a file and a directory can share a path. */
  readonly prefer: "file" | "directory";
  /** The front only asks whether the preferred kind is there, so any "missing" will do for a no. */
  readonly brief: boolean;
}

/** Where a path leads. Its own `path` has links resolved, and names that exist spelled as the medium has them. */
export type FsLocation<Attributes = unknown> =
  | {
      readonly kind: FsEntryKind;
      readonly path: string;
      /** Differs whenever a file's bytes do, whoever wrote them. It tells the front of others' writes. Any for a directory. */
      readonly stamp: string;
      /** What an overwrite should keep, such as the mode. The front hands it back to `write`. */
      readonly attributes?: Attributes;
      /** A file's size in bytes. Without it, `stat` reads the file. */
      readonly size?: number;
      /** When a file was last written, in milliseconds since the epoch. Default: 0. */
      readonly lastModified?: number;
      /** Default: `false`. */
      readonly executable?: boolean;
    }
  /** `nearest` is the deepest directory on the path that exists, and "/" if none does. */
  | { readonly kind: "missing"; readonly path: string; readonly nearest: string }
  /** Something on the way is not a directory, or a link leads out of the root. */
  | { readonly kind: "blocked" | "outside"; readonly path: string };

/** What a driver's `write` is told beside the path and the bytes. */
export interface FsWriteRequest<Attributes = unknown> extends FileSystemCall {
  /** The attributes of the file that is being replaced, for the new one to keep. `undefined` for a new file. */
  readonly attributes: Attributes | undefined;
  /** A driver that can should fail with `conflict`, and write nothing, unless the file still has this stamp. */
  readonly ifStamp?: string;
}

/**
 * The calls that only a medium can answer. `createFileSystem` makes a `FileSystem` of them, undo included.
 *
 * Paths are normalised and start with "/". `locate`, `read` and `list` get the application's paths, and the others
 * get paths that `locate` gave. All get paths under `/.portwise`, where the front keeps journals, undo data, uploads and
 * temp directories. Whatever creates an entry creates its missing parents too, and whatever takes one away leaves
 * its parent. A driver rejects with a `PortError`, with `outcomeUnknown` set unless nothing at all was changed.
 */
export interface FileSystemDriver<Attributes = unknown> {
  /** Says what is at a path: a file, a directory, something else or nothing. */
  locate(path: string, request: FsLocateRequest): Promise<FsLocation<Attributes>>;
  /** Bytes that the driver never touches again, or `undefined` if the path does not lead to a file. */
  read(path: string, call: FileSystemCall): Promise<Uint8Array | undefined>;
  /**
   * A directory's own entries in any order, or `undefined` if the path does not lead to a directory. `files` passes the
   * same `call` for as long as it has given the application no file.
   */
  list(path: string, call: FileSystemCall): Promise<readonly FsEntry[] | undefined>;
  /** Creates or replaces a file atomically, and gives its stamp. The bytes are the driver's to keep. */
  write(path: string, body: Bytes | AsyncIterable<Bytes>, request: FsWriteRequest<Attributes>): Promise<string>;
  /** Succeeds if the directory exists. */
  createDirectory(path: string, call: FileSystemCall): Promise<void>;
  /** Copies a file or link, with its attributes, to a free path under `/.portwise/`. */
  copy(from: string, to: string, call: FileSystemCall): Promise<void>;
  /**
   * Moves an entry with its attributes, and gives its new stamp. A file replaces a file atomically, and a
   * directory goes to a free path. A missing source should be `not-found`. A failure may leave a file in both places,
   * never in neither.
   */
  move(from: string, to: string, kind: FsEntryKind, call: FileSystemCall): Promise<string>;
  /** Removes an entry and all inside it, never following a link. Succeeds if it is missing. */
  remove(path: string, kind: FsEntryKind, call: FileSystemCall): Promise<void>;
  /** Removes a directory unless something is in it, and tells whether it is gone. */
  removeIfEmpty(path: string, call: FileSystemCall): Promise<boolean>;
  /** Called once, when the last view has closed. */
  close?(): Promise<void>;

  /** As `copy`, for a file that is about to be replaced, so the two may share their bytes. */
  link?(from: string, to: string, call: FileSystemCall): Promise<void>;
  /** Gives one directory the attributes of another, on a medium where directories have any. */
  copyAttributes?(from: string, to: string, call: FileSystemCall): Promise<void>;
  /** Up to 32 hexadecimal digits in lower case that no other client of the medium gets. Default: random ones. */
  uniqueId?(): string;
  /** Milliseconds since the epoch, for a medium with a clock of its own. Default: `Date.now()`. */
  now?(): number;
  /**
   * The attributes to `write` a file with so that it is executable, or is not. `attributes` is `undefined` for a new
   * file. Without this, asking for an executable file is `unsupported`.
   */
  withExecutable?(attributes: Attributes | undefined, executable: boolean): Attributes;
  /** As `read`, in chunks and without a limit on size. The front starts to iterate at once. */
  readStream?(path: string, call: FileSystemCall): Promise<AsyncIterable<Uint8Array> | undefined>;
  /**
   * Adds bytes to a file, or creates it, and gives its stamp. Appends of several clients must all be kept. It may
   * decline with `undefined`, and the front then reads the file and writes it anew, as it does without this method.
   */
  append?(path: string, bytes: Bytes, call: FileSystemCall): Promise<string | undefined>;
  /** A symbolic link's target as it is written, or `undefined` if the path is no link. */
  readLink?(path: string, call: FileSystemCall): Promise<string | undefined>;
  /** Creates a symbolic link, atomically replacing any file or link, and gives its stamp. */
  writeLink?(path: string, target: string, call: FileSystemCall): Promise<string>;
  /**
   * Whether the client that made a folder in `/.portwise` is running. The folder's name ends in an id from that
   * client's `uniqueId`. Say "dead" only when it is certain. Default: "unknown".
   */
  ownerOf?(folder: string, call: FileSystemCall): Promise<"alive" | "dead" | "unknown">;
  /** Removes from these directories the temporary files of writes that the clients of `folders` never finished. */
  removeTempFiles?(directories: readonly string[], folders: readonly string[], call: FileSystemCall): Promise<void>;
}
