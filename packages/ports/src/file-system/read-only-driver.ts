import { invalid, kindOf } from "../calls/options.js";
import type { FileSystemCall, FileSystemDriver } from "./driver.js";
import type { FileSystem } from "./file-system.js";
import { viewOf } from "./handles.js";

/** The reading calls of the driver beneath a file system, as `readOnlyDriverOf` gives them. */
export interface ReadOnlyFileSystemDriver extends Pick<FileSystemDriver, "locate" | "read" | "list"> {
  /** A symbolic link's target as it is written, or `undefined` if the path is no link. */
  readLink(path: string, call: FileSystemCall): Promise<string | undefined>;
  /** Milliseconds since the epoch, by the medium's clock. */
  now(): number;
  /** Whether the medium can mark a file as executable. */
  readonly hasExecutableBit: boolean;
}

/**
 * For a layer such as `dryRun`: the medium beneath a file system, with the links and stamps that handles do not show.
 * Paths must be normalised. Once the file system is closed, calls fail with `closed`.
 *
 * @example
 * ```ts
 * import { memoryFileSystem } from "@portwise/adapter-memory";
 * import { readOnlyDriverOf } from "@portwise/ports";
 *
 * const driver = readOnlyDriverOf(memoryFileSystem({ files: { "src/index.ts": "" } }));
 * console.log(await driver.list("/src", { operation: "files", signal: undefined }));
 * ```
 */
export function readOnlyDriverOf(fileSystem: FileSystem): ReadOnlyFileSystemDriver {
  const view = viewOf(fileSystem?.root, "directory");
  if (!view) throw invalid("readOnlyDriverOf", undefined, `Pass a FileSystem, not ${kindOf(fileSystem)}.`);
  const { lifetime, medium } = view;
  return {
    locate: (path, request) =>
      lifetime.during(request.operation, path, () => medium.locate(path, request.prefer, request, request)),
    read: (path, call) => lifetime.during(call.operation, path, () => medium.read(path, call)),
    list: (path, call) => lifetime.during(call.operation, path, () => medium.listAll(path, call)),
    readLink: (path, call) => lifetime.during(call.operation, path, () => medium.driver.readLink?.(path, call)),
    now: () => medium.now(),
    hasExecutableBit: medium.driver.withExecutable !== undefined,
  };
}
