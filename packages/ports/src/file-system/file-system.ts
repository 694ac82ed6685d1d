import type { BodySource, Bytes } from "../calls/body.js";
import type { CallOptions } from "../calls/options.js";

/** Says how to decode a file that is not UTF-8. */
export interface ReadTextOptions extends CallOptions {
  /** A `TextDecoder` label such as "windows-1252", for a file that has no byte-order mark. */
  encoding?: string;
}

/** Lets `file.write` set or clear the executable bit. */
export interface FsWriteOptions extends CallOptions {
  /**
   * Whether the file may be run as a program. Default: as the file is now, and `false` for a new one. `unsupported` on
   * a medium that has no such bit.
   */
  executable?: boolean;
}

/** Says what to leave out when a directory is listed or copied. */
export interface FilesOptions extends CallOptions {
  /** Globs from this directory, for files and whole directories to leave out. An ignored directory is not read. */
  ignore?: readonly string[];
}

/** What `file.stat()` tells about a file. */
export interface FsStat {
  /** In bytes. */
  size: number;
  /** Milliseconds since the epoch, by the medium's clock. May be whole seconds, and is 0 if the driver keeps no times. */
  lastModified: number;
  /** Whether the file may be run as a program. */
  executable: boolean;
}

/** A handle for a file, which need not exist. Using a directory as a file is `conflict`. */
export interface FsFile {
  /** From the root, so it starts with "/". */
  readonly path: string;
  /** The last segment of the path, such as "index.ts". */
  readonly name: string;
  /** The name without its extension. */
  readonly baseName: string;
  /** From the name's last dot, or empty. A dot at the very start does not count. */
  readonly extension: string;
  /** The directory that holds this file. */
  readonly parent: FsDirectory;
  /** Whether a file is here. A directory is not one. */
  exists(options?: CallOptions): Promise<boolean>;
  /** The file's size, time and executable bit, or `undefined` if there is no file. */
  stat(options?: CallOptions): Promise<FsStat | undefined>;
  /**
   * Reads the file as UTF-8, or in the encoding that a byte-order mark or `encoding` names. The mark is dropped, and
   * line ends are left alone. Bytes that are not valid in that encoding are `corrupt`.
   */
  readText(options?: ReadTextOptions): Promise<string>;
  /** Reads the whole file into a new array. A missing file is `not-found`, and one over 1 GiB is `too-large`. */
  readBytes(options?: CallOptions): Promise<Bytes>;
  /**
   * Replaces the file atomically, keeping its mode, and creates missing parents. A buffer is captured at the
   * call. A new name that Windows or macOS could not hold is `invalid-argument`.
   */
  write(body: BodySource, options?: FsWriteOptions): Promise<void>;
  /** Adds bytes at the end, and creates a missing file as `write` does. A string is added as UTF-8. */
  append(body: BodySource, options?: CallOptions): Promise<void>;
  /**
   * Reads the text as `readText` does, and writes what `change` returns. Keeps the encoding and any byte-order mark,
   * and writes nothing if the text is unchanged. If another writes the file meanwhile, `change` runs again.
   */
  editText(change: (text: string) => string | Promise<string>, options?: ReadTextOptions): Promise<void>;
  /** Replaces `target` with these bytes and this executable bit. It may be on another file system, and its view records it. */
  copyTo(target: FsFile, options?: CallOptions): Promise<void>;
  /** Replaces `target`, a file of this view or a clone. A failure may leave both files, never neither. */
  moveTo(target: FsFile, options?: CallOptions): Promise<void>;
  /** Removes the file. Succeeds if the file is missing. Its directory stays. */
  delete(options?: CallOptions): Promise<void>;
}

/** A handle for a directory, which need not exist. Using a file as a directory is `conflict`. */
export interface FsDirectory {
  /** From the root, so it starts with "/". */
  readonly path: string;
  /** The last segment of the path. Empty for the root. */
  readonly name: string;
  /** The directory that holds this one. `undefined` for the root. */
  readonly parent: FsDirectory | undefined;
  /**
   * A handle for a file. `path` starts here, or at the root if it begins with "/". Throws `invalid-argument` if it
   * leaves the root.
   */
  file(path: string): FsFile;
  /** A handle for a directory. It takes `path` as `file` does. */
  directory(path: string): FsDirectory;
  /** Whether a directory is here. The root always is. */
  exists(options?: CallOptions): Promise<boolean>;
  /** Creates missing parents too, and succeeds if the directory exists. */
  create(options?: CallOptions): Promise<void>;
  /** Deletes all that is inside as well, and succeeds if the directory is missing. The root is only emptied. */
  delete(options?: CallOptions): Promise<void>;
  /**
   * Merges into `target`, which may be on another file system, and whose view records it. Keeps empty directories,
   * executable bits and, from disk to disk, links. Not atomic.
   */
  copyTo(target: FsDirectory, options?: FilesOptions): Promise<void>;
  /** Merges into `target`, a directory of this view or a clone. After a failure each file is in one place or both. */
  moveTo(target: FsDirectory, options?: CallOptions): Promise<void>;
  /**
   * Files that match any of the globs, in the UTF-8 order of their paths. The default, "*", is this directory's own
   * files. A glob has `*`, `**`, `?`, `[a-z]`, `[!a-z]`, `{a,b}`, `{1..9}`, extglobs such as `@(a|b)`, and `\` to escape.
   * Letter case counts, and a leading dot is a character like any other. A missing directory has no files.
   */
  files(glob?: string | readonly string[], options?: FilesOptions): AsyncIterable<FsFile>;
  /** This directory's own directories, in the UTF-8 order of their names. */
  directories(options?: CallOptions): AsyncIterable<FsDirectory>;
}

/** A file or directory that differs from how it was at the savepoint. */
export interface FsChange {
  /** From the root, so it starts with "/". */
  path: string;
  /** What happened to it, taking all changes since the savepoint together. */
  kind: "created" | "modified" | "deleted";
}

/** Says what a revert does about files that others have changed since. */
export interface RevertOptions {
  /** Restore also the paths that others have written since. What they wrote there is lost. */
  force?: boolean;
}

/** Lets a file system's transaction be aborted, and says how it is reverted. */
export interface TransactionOptions extends CallOptions, RevertOptions {}

/** A savepoint that a crash left, or the part of one that a revert had to spare. */
export interface UnfinishedSavepoint {
  /** What reverting it would undo. After a crash, it may include changes that were about to be made. */
  readonly changes: readonly FsChange[];
  /** When its first change was made, in milliseconds since the epoch. Unknown for undo data without a journal. */
  readonly startedAt: number | undefined;
  /**
   * The medium cannot tell whether its client has died, as on a storage. If that client is alive, settling the
   * savepoint makes its next change and its commit fail with `conflict`.
   */
  readonly mayBeLive: boolean;
  /** As `FileSystem.revert`. What it spares stays unfinished. Does nothing once the savepoint is settled. */
  revert(options?: RevertOptions): Promise<void>;
  /** Keeps the files as they are, and deletes the originals. Does nothing once the savepoint is settled. */
  commit(): Promise<void>;
}

/** A transactional view on a tree of files. Changes reach the medium at once, and a savepoint lets them be undone. */
export interface FileSystem extends AsyncDisposable {
  /** The directory "/", which holds everything else. */
  readonly root: FsDirectory;
  /**
   * A handle for the file at this path, which need not exist. Does no I/O. Throws `invalid-argument` if the path leaves
   * the root, or starts with `.portwise`.
   */
  file(path: string): FsFile;
  /** A handle for the directory at this path, which need not exist. It checks the path as `file` does. */
  directory(path: string): FsDirectory;
  /** A new empty directory that no listing of the root shows. It is removed when this view closes. */
  tempDirectory(): Promise<FsDirectory>;
  /** Starts recording the changes that are called for from now on. Does nothing if this view is recording. */
  savepoint(): void;
  /**
   * The net effect of this view since its savepoint, in path order: every file, and each directory that no other
   * entry lies in. A file that was created and then deleted is left out.
   */
  changes(): readonly FsChange[];
  /** Waits for this view's changes in flight, keeps them all, and stops recording. */
  commit(): Promise<void>;
  /**
   * Waits for this view's changes in flight, undoes all since the savepoint, and stops recording. It spares what
   * others changed later, and then fails with `conflict`, naming those paths. Their originals go to
   * `unfinished()`. After any other failure the savepoint stays, and `revert` can be repeated.
   */
  revert(options?: RevertOptions): Promise<void>;
  /**
   * Runs `work` on a clone with a savepoint: commits if it returns, reverts if it throws. If this view is
   * recording, what `work` committed joins this view's savepoint. From the moment that `work` settles, new calls
   * on its view fail with `closed`. An abort reverts at once, without waiting for `work`.
   */
  transaction<T>(work: (view: FileSystem) => Promise<T>, options?: TransactionOptions): Promise<T>;
  /** Savepoints that a crash left, and originals that a revert had to spare, newest first. They stay until settled. */
  unfinished(options?: CallOptions): Promise<UnfinishedSavepoint[]>;
  /** Another view on the same medium, with a savepoint and a lifetime of its own. */
  clone(): FileSystem;
  /** Waits for calls in flight, reverts what is uncommitted and removes temp directories. Repeat it if it fails. */
  close(): Promise<void>;
}
