import {
  type Clock,
  createFileSystem,
  type FileSystem,
  type FileSystemOperation,
  type FsDirectory,
  type FsFile,
} from "@portwise/ports";
import type { SimulationControls } from "../simulation/controls.js";
import { Simulation } from "../simulation/simulation.js";
import { Clients } from "./clients.js";
import { memoryFileSystemDriver } from "./driver.js";
import { dump, type FileTree, fill, refuseOption, tagOf } from "./literal.js";
import { Tree } from "./tree.js";

type Calls = FileSystem & FsFile & FsDirectory;

/** What a `memoryFileSystem` holds at first, and how it behaves. */
export interface MemoryFileSystemOptions {
  /** What it holds at the start. */
  files?: FileTree;
  /** `false` makes names that differ only by case one file, as on Windows and macOS. Default: `true`. */
  caseSensitive?: boolean;
  /** Times any latency, and gives files their `lastModified`. Default: real time. */
  clock?: Clock;
}

/**
 * What a test can do to a `memoryFileSystem`, under its `simulate`. A fault's `key` is a path, with or without its
 * leading "/".
 */
export interface FileSystemControls extends SimulationControls<Calls> {
  /**
   * The whole tree as one flat object that `files` accepts: each file as its text, or its bytes if it is not
   * UTF-8 text, and each empty directory as `{}`. Faults do not touch it, and it works after `close`.
   */
  dump(): FileTree;
  /**
   * Kills every client that there is, as `kill -9` would. Their calls fail from now on and change nothing, and their
   * savepoints are there for the `unfinished()` of a client that `connect()` gives afterwards.
   */
  crash(): void;
}

/** The file system simulator: the whole port, with controls for a test. */
export interface MemoryFileSystem extends FileSystem {
  /** Injects faults, latency and crashes, and dumps the tree. */
  readonly simulate: FileSystemControls;
  /** Another client of the same tree, which knows nothing of this one, as another process would not. */
  connect(): FileSystem;
}

const methods: readonly FileSystemOperation[] = [
  "exists",
  "stat",
  "readText",
  "readBytes",
  "write",
  "append",
  "editText",
  "copyTo",
  "moveTo",
  "delete",
  "create",
  "files",
  "directories",
  "tempDirectory",
  "commit",
  "revert",
  "unfinished",
  "close",
];

/**
 * A file system in memory, which shares nothing with any other.
 *
 * @example
 * ```ts
 * import { memoryFileSystem } from "@portwise/adapter-memory";
 *
 * const fileSystem = memoryFileSystem({ files: { "README.md": "# Draft" } });
 * await fileSystem.file("README.md").editText((text) => text.replace("Draft", "Final"));
 * console.log(fileSystem.simulate.dump()); // { "README.md": "# Final" }
 * ```
 */
export function memoryFileSystem(options: MemoryFileSystemOptions = {}): MemoryFileSystem {
  if (tagOf(options) !== "Object") refuseOption(undefined, "The options must be an object.");
  const { files = {}, caseSensitive = true, clock, ...unknown } = options;
  for (const name of Object.keys(unknown)) refuseOption(name, "There is no such option. Contents go in { files }.");
  if (typeof caseSensitive !== "boolean") refuseOption(undefined, "caseSensitive must be true or false.");
  if (clock !== undefined && typeof clock?.sleep !== "function") refuseOption(undefined, "clock must be a Clock.");
  const tree = new Tree(caseSensitive, () => clock?.now() ?? Date.now());
  const clients = new Clients(tree);
  fill(tree, files);
  const simulation = new Simulation<Calls>({ methods, clock });
  const open = (via: Simulation<Calls>): FileSystem => createFileSystem(memoryFileSystemDriver(tree, via, clients));
  const connect = (): FileSystem => open(simulation);
  const simulate: FileSystemControls = {
    ...simulation.controls,
    failure(fault) {
      const key = fault?.key;
      simulation.controls.failure(typeof key === "string" ? { ...fault, key: key.replace(/^\/?/, "/") } : fault);
    },
    dump: () => dump(tree),
    crash: () => clients.crashAll(),
  };
  simulation.acceptClients(simulate, open);
  return { ...connect(), simulate, connect };
}
