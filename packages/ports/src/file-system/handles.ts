import { BodyReader, type Bytes, captureBody } from "../calls/body.js";
import { driverFailure } from "../calls/failure.js";
import { invalid, kindOf, signalOf } from "../calls/options.js";
import { appendFile, appendStream } from "./appending.js";
import { copyDirectory, copyFile } from "./copying.js";
import type { FileSystemCall, FileSystemOperation } from "./driver.js";
import { createDirectory, deleteEntry, moveFile, writeFile } from "./editing.js";
import type { FsDirectory, FsFile } from "./file-system.js";
import { Glob } from "./glob.js";
import { listDirectories, listFiles } from "./listing.js";
import { moveDirectory } from "./moving.js";
import { nameOf, parentOf, resolvePath, tempDirectoryOf } from "./paths.js";
import { exists, readFile, reading, stat } from "./reading.js";
import type { Edit } from "./recording.js";
import { withEitherSignal } from "./signals.js";
import { checkEncoding, decodeText } from "./text.js";
import { editText } from "./text-editing.js";
import { writeStream } from "./upload.js";
import type { View } from "./view.js";

// A property and not a WeakMap, so that a handle still counts as ours once it is spread or wrapped.
const owner = Symbol("view");

type Kind = "file" | "directory";
type Owned<Handle> = Handle & { [owner]: { readonly view: View; readonly kind: Kind } };

/** The view that a handle came from. */
export function viewOf(handle: unknown, kind: Kind): View | undefined {
  const owned = (handle as Partial<Owned<object>> | undefined)?.[owner];
  return owned?.kind === kind ? owned.view : undefined;
}

/** Runs a call that changes something, from its checks to the wording of its failure. */
function changing(
  view: View,
  operation: FileSystemOperation,
  path: string,
  options: unknown,
  start: (call: FileSystemCall) => Promise<void>,
): Promise<void> {
  return view.lifetime.during(operation, path, () =>
    withEitherSignal(signalOf(options, operation, path), view.signal, async (signal) => {
      await start({ operation, signal });
      signal?.throwIfAborted();
    }),
  );
}

/** Runs a change once those that were called for earlier on the same paths are over. */
function queued(
  view: View,
  call: FileSystemCall,
  paths: readonly string[],
  work: (edit: Edit) => Promise<unknown>,
): Promise<void> {
  const unlessAborted = async (edit: Edit): Promise<void> => {
    if (!call.signal?.aborted) await work(edit);
  };
  return view
    .edit(call, (edit) => view.medium.queue.on(paths, () => unlessAborted(edit)))
    .catch((error: unknown) => Promise.reject(driverFailure(error, call, paths[0], true)));
}

interface BodyUse {
  bytes(edit: Edit, bytes: Bytes): Promise<void>;
  stream(edit: Edit, body: BodyReader): Promise<void>;
}

async function withBody(view: View, call: FileSystemCall, path: string, source: unknown, use: BodyUse): Promise<void> {
  const body = captureBody(source, call, path);
  if (!(body instanceof BodyReader)) return queued(view, call, [path], (edit) => use.bytes(edit, body));
  try {
    await view.edit(call, (edit) => use.stream(edit, body));
  } catch (error) {
    body.abandon();
    throw body.failure ? body.failure.error : driverFailure(error, call, path, true);
  }
}

async function changeText(
  view: View,
  call: FileSystemCall,
  path: string,
  change: unknown,
  label: unknown,
): Promise<void> {
  if (typeof change !== "function") throw invalid("editText", path, `Give a function, not ${kindOf(change)}.`);
  const encoding = checkEncoding(label, "editText", path);
  let thrown: { error: unknown } | undefined;
  const run = async (text: string): Promise<unknown> => {
    try {
      return await change(text);
    } catch (error) {
      thrown = { error };
      throw error;
    }
  };
  try {
    await view.edit(call, (edit) => editText(edit, path, run, encoding));
  } catch (error) {
    throw thrown ? thrown.error : driverFailure(error, call, path, true);
  }
}

function moveTarget(view: View, from: string, target: unknown, kind: Kind): string {
  if (viewOf(target, kind)?.medium === view.medium) return resolvePath("/", (target as FsFile).path, kind);
  const detail = `The target must be a ${kind} of this file system or a clone, as ${kind}(path) gives it.`;
  throw invalid("moveTo", from, `${detail} For another file system, use copyTo and then delete.`);
}

/** A copy changes only its target, so the target's view records it. */
function copying(
  source: View,
  { path, kind }: { path: string; kind: Kind },
  target: unknown,
  options: unknown,
  prepare: (to: string) => (edit: Edit) => Promise<void>,
): Promise<void> {
  return changing(source, "copyTo", path, options, ({ signal }) => {
    const view = viewOf(target, kind);
    if (!view) throw invalid("copyTo", path, `The target must be a ${kind}, as ${kind}(path) gives it.`);
    const to = resolvePath("/", (target as FsFile).path, kind);
    const paths = view.medium === source.medium ? [path, to] : [to];
    const work = prepare(to);
    return changing(view, "copyTo", to, { signal }, (call) => queued(view, call, paths, work));
  });
}

/** One getter for all files. With a getter of its own, a handle takes several times as long to make. */
const parentOfFile: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Owned<FsFile>): FsDirectory {
    return directoryHandle(this[owner].view, parentOf(this.path));
  },
};

function fileHandle(view: View, path: string): FsFile {
  const { medium } = view;
  const name = nameOf(path);
  const dot = name.lastIndexOf(".");
  const file: Owned<Omit<FsFile, "parent">> = {
    path,
    name,
    baseName: dot > 0 ? name.slice(0, dot) : name,
    extension: dot > 0 ? name.slice(dot) : "",
    exists: (options) => reading(view, "exists", path, options, (call) => exists(medium, path, "file", call)),
    stat: (options) => reading(view, "stat", path, options, (call) => stat(medium, path, call)),
    readBytes: (options) => reading(view, "readBytes", path, options, (call) => readFile(medium, path, call)),
    readText: (options) =>
      reading(view, "readText", path, options, async (call) => {
        const encoding = checkEncoding(options?.encoding, "readText", path);
        return decodeText(await readFile(medium, path, call), encoding, "readText", path).text;
      }),
    write: (body, options) =>
      changing(view, "write", path, options, (call) => {
        const executable = options?.executable;
        if (executable !== undefined && typeof executable !== "boolean") {
          throw invalid("write", path, `executable must be true or false, not ${kindOf(executable)}.`);
        }
        return withBody(view, call, path, body, {
          bytes: (edit, bytes) => writeFile(edit, path, bytes, { executable }),
          stream: (edit, stream) => writeStream(edit, path, stream, { executable }),
        });
      }),
    append: (body, options) =>
      changing(view, "append", path, options, (call) =>
        withBody(view, call, path, body, {
          bytes: (edit, bytes) => appendFile(edit, path, bytes),
          stream: (edit, stream) => appendStream(edit, path, stream),
        }),
      ),
    editText: (change, options) =>
      changing(view, "editText", path, options, (call) => changeText(view, call, path, change, options?.encoding)),
    copyTo: (target, options) =>
      copying(view, { path, kind: "file" }, target, options, (to) => (edit) => copyFile(edit, medium, path, to)),
    moveTo: (target, options) =>
      changing(view, "moveTo", path, options, (call) => {
        const to = moveTarget(view, path, target, "file");
        return queued(view, call, [path, to], (edit) => moveFile(edit, path, to));
      }),
    delete: (options) =>
      changing(view, "delete", path, options, (call) =>
        queued(view, call, [path], (edit) => deleteEntry(edit, path, "file")),
      ),
    // Last, since each property after a computed one is added on its own.
    [owner]: { view, kind: "file" },
  };
  return Object.defineProperty(file, "parent", parentOfFile) as Owned<FsFile>;
}

export function directoryHandle(view: View, path: string): FsDirectory {
  const directory: Owned<FsDirectory> = {
    [owner]: { view, kind: "directory" },
    path,
    name: nameOf(path),
    get parent() {
      if (path === "/") return undefined;
      return directoryHandle(view, tempDirectoryOf(path) === path ? "/" : parentOf(path));
    },
    file: (relative) => fileHandle(view, resolvePath(path, relative, "file")),
    directory: (relative) => directoryHandle(view, resolvePath(path, relative, "directory")),
    exists: (options) => reading(view, "exists", path, options, (call) => exists(view.medium, path, "directory", call)),
    create: (options) =>
      changing(view, "create", path, options, (call) =>
        queued(view, call, [path], (edit) => createDirectory(edit, path)),
      ),
    delete: (options) =>
      changing(view, "delete", path, options, (call) =>
        queued(view, call, [path], (edit) => deleteEntry(edit, path, "directory")),
      ),
    copyTo: (target, options) =>
      copying(view, { path, kind: "directory" }, target, options, (to) => {
        const ignore = Glob.ignoring(options?.ignore, "copyTo");
        return (edit) => copyDirectory(edit, view.medium, path, to, ignore);
      }),
    moveTo: (target, options) =>
      changing(view, "moveTo", path, options, (call) => {
        const to = moveTarget(view, path, target, "directory");
        return queued(view, call, [path, to], (edit) => moveDirectory(edit, path, to));
      }),
    files: (glob = "*", options) => ({
      [Symbol.asyncIterator]: () => listFiles(view, path, glob, options, (each) => fileHandle(view, each)),
    }),
    directories: (options) => ({
      [Symbol.asyncIterator]: () => listDirectories(view, path, options, (each) => directoryHandle(view, each)),
    }),
  };
  return directory;
}
