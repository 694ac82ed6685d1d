import type { BodySource, Bytes } from "../calls/body.js";
import type { CallOptions } from "../calls/options.js";

export interface ReadTextOptions extends CallOptions {
  /** A `TextDecoder` label such as "windows-1252", for a file that has no byte-order mark. */
  encoding?: string;
}

/** The name of a file, which need not exist. Using a directory as a file is `conflict`. */
export interface FsFile {
  /** From the root, so it starts with "/". */
  readonly path: string;
  readonly name: string;
  /** The name without its extension. */
  readonly baseName: string;
  /** From the name's last dot, or empty. A dot at the very start does not count. */
  readonly extension: string;
  readonly parent: FsDirectory;
  /** Whether a file is here. A directory is not one. */
  exists(options?: CallOptions): Promise<boolean>;
  /**
   * UTF-8, or what a byte-order mark or `encoding` says. The mark is dropped and line ends are left alone.
   * Other bytes are `corrupt`.
   */
  readText(options?: ReadTextOptions): Promise<string>;
  /** The caller's own copy. A missing file is `not-found`, and one over 1 GiB is `too-large`. */
  readBytes(options?: CallOptions): Promise<Bytes>;
  /**
   * Replaces the file atomically, keeping its mode, and creates missing parents. A buffer is captured at the
   * call. A new name that Windows or macOS could not hold is `invalid-argument`.
   */
  write(body: BodySource, options?: CallOptions): Promise<void>;
  /** Replaces `target`, a file of this view or a clone. A failure may leave both files, never neither. */
  moveTo(target: FsFile, options?: CallOptions): Promise<void>;
  /** Succeeds if the file is missing. Its directory stays. */
  delete(options?: CallOptions): Promise<void>;
}

/** The name of a directory, which need not exist. Using a file as a directory is `conflict`. */
export interface FsDirectory {
  /** From the root, so it starts with "/". */
  readonly path: string;
  /** Empty for the root. */
  readonly name: string;
  readonly parent: FsDirectory | undefined;
  /** `path` starts here, or at the root if it begins with "/". Throws `invalid-argument` if it leaves the root. */
  file(path: string): FsFile;
  directory(path: string): FsDirectory;
  /** Whether a directory is here. The root always is. */
  exists(options?: CallOptions): Promise<boolean>;
  /** Creates missing parents too, and succeeds if the directory exists. */
  create(options?: CallOptions): Promise<void>;
  /** Deletes all that is inside as well, and succeeds if the directory is missing. The root is only emptied. */
  delete(options?: CallOptions): Promise<void>;
  /**
   * Files that match a glob, in the UTF-8 order of their paths. The default, "*", is this directory's own files.
   * A glob has `*`, `**`, `?`, `[a-z]`, `[!a-z]`, `{a,b}` and `\` to escape. Letter case counts, and a leading
   * dot is a character like any other. A missing directory has no files.
   */
  files(glob?: string, options?: CallOptions): AsyncIterable<FsFile>;
  /** This directory's own directories, in the UTF-8 order of their names. */
  directories(options?: CallOptions): AsyncIterable<FsDirectory>;
}

export interface FsChange {
  path: string;
  kind: "created" | "modified" | "deleted";
}

/** A transactional view on a tree of files. Changes reach the medium at once, and a savepoint lets them be undone. */
export interface FileSystem extends AsyncDisposable {
  readonly root: FsDirectory;
  /** Does no I/O. Throws `invalid-argument` if the path leaves the root, or starts with `.portwise`. */
  file(path: string): FsFile;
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
   * others changed later, and then fails with `conflict`, naming those paths. After any other failure the
   * savepoint stays, and `revert` can be repeated.
   */
  revert(): Promise<void>;
  /**
   * Runs `work` on a clone with a savepoint: commits if it returns, reverts if it throws. If this view is
   * recording, what `work` committed joins this view's savepoint. From the moment that `work` settles, new calls
   * on its view fail with `closed`.
   */
  transaction<T>(work: (view: FileSystem) => Promise<T>): Promise<T>;
  /** Another view on the same medium, with a savepoint and a lifetime of its own. */
  clone(): FileSystem;
  /** Waits for calls in flight, reverts what is uncommitted and removes temp directories. Repeat it if it fails. */
  close(): Promise<void>;
}
