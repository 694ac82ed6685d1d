import { concatBytes } from "@noble/hashes/utils.js";
import {
  type FileSystemDriver,
  type FsEntry,
  type FsLocateRequest,
  type FsLocation,
  isPortError,
  PortError,
  type PutOptions,
  type Storage,
  type WriteOptions,
  type WriteResult,
} from "@portwise/ports";
import { Directories, isUndoOrUpload, markerName, parentOf, prefixOf } from "./directories.js";

/** What an overwrite keeps, as a disk keeps a file's mode. */
type Attributes = Pick<WriteOptions, "contentType" | "metadata">;

const keysInFlight = 16;
/** The metadata entry that marks an executable file. */
const executableName = "executable";
/** Up to this size, a file is appended to with a conditional write, which a storage limits to 64 MiB. */
const maxUpdateBytes = 32 * 1024 ** 2;

/** Runs the later part of a change, whose failure leaves the earlier part applied. */
async function afterFirstChange<T>(rest: () => Promise<T>): Promise<T> {
  try {
    return await rest();
  } catch (error) {
    if (!isPortError(error) || error.outcomeUnknown) throw error;
    const message = `${error.message} Part of the change may have been applied.`;
    throw new PortError(error.code, message, { cause: error, outcomeUnknown: true });
  }
}

/** Waits for all that started before it reports a failure, so that nothing is under way when a revert begins. */
async function forEachKey(keys: AsyncIterable<string>, work: (key: string) => Promise<unknown>): Promise<void> {
  const queue = keys[Symbol.asyncIterator]();
  const failures: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (let step = await queue.next(); !step.done && failures.length === 0; step = await queue.next()) {
      await work(step.value);
    }
  };
  await Promise.all(Array.from({ length: keysInFlight }, () => worker().catch((error) => failures.push(error))));
  await queue.return?.();
  if (failures.length > 0) throw failures[0];
}

/** Not every storage can make a write conditional, and none can for a very large object. */
async function ifPossible(write: Promise<WriteResult>): Promise<WriteResult | undefined> {
  try {
    return await write;
  } catch (error) {
    if ((isPortError(error, "unsupported") || isPortError(error, "too-large")) && !error.outcomeUnknown)
      return undefined;
    throw error;
  }
}

/** Not every browser's streams are async iterable. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export function storageFileSystemDriver(storage: Storage): FileSystemDriver<Attributes> {
  const directories = new Directories(storage);
  const encoder = new TextEncoder();

  /** Whether a file could be at this path at all. */
  function isFilePath(path: string): boolean {
    if (path === "/" || path.endsWith(`/${markerName}`) || /[\u0000-\u001f\u007f]/.test(path)) return false;
    return encoder.encode(path).length - 1 <= storage.maxKeyBytes;
  }

  async function findDirectory(
    path: string,
    { signal }: FsLocateRequest,
    since: number,
  ): Promise<FsLocation<Attributes> | undefined> {
    return (await directories.exists(path, { signal }, since)) ? { kind: "directory", path, stamp: "" } : undefined;
  }

  async function findFile(path: string, { signal }: FsLocateRequest): Promise<FsLocation<Attributes> | undefined> {
    const object = isFilePath(path) ? await storage.head(path.slice(1), { signal }) : undefined;
    if (!object) return undefined;
    return {
      kind: "file",
      path,
      stamp: object.version,
      attributes: { contentType: object.contentType, metadata: object.metadata },
      size: object.size,
      lastModified: object.lastModified,
      executable: object.metadata[executableName] === "true",
    };
  }

  async function moveTree(from: string, to: string): Promise<string> {
    const prefix = prefixOf(from);
    const restoring = isUndoOrUpload(from);
    let found = false;
    await afterFirstChange(async () => {
      await forEachKey(storage.keys({ prefix }), async (key) => {
        found = true;
        await storage.copy(key, prefixOf(to) + key.slice(prefix.length));
        // One by one, since deleting the whole prefix could take a key that came after it was copied.
        if (!restoring) await storage.delete(key);
      });
      if (restoring) await storage.deletePrefix(prefix);
    });
    if (!found) throw new PortError("not-found", `There is no directory at ${JSON.stringify(from)}.`);
    return "";
  }

  async function moveObject(from: string, to: string): Promise<string> {
    const { version } = await storage.copy(from.slice(1), to.slice(1));
    await afterFirstChange(() => storage.delete(from.slice(1)));
    return version;
  }

  return {
    async locate(path, request) {
      const since = directories.now();
      const find = (at: string, kind: "file" | "directory"): Promise<FsLocation<Attributes> | undefined> =>
        kind === "file" ? findFile(at, request) : findDirectory(at, request, since);
      const preferred = await find(path, request.prefer);
      if (preferred || request.brief) return preferred ?? { kind: "missing", path, nearest: "/" };
      const other = await find(path, request.prefer === "file" ? "directory" : "file");
      if (other) return other;
      for (let nearest = parentOf(path); ; nearest = parentOf(nearest)) {
        if (await find(nearest, "directory")) return { kind: "missing", path, nearest };
        if (await find(nearest, "file")) return { kind: "blocked", path };
      }
    },
    read: async (path, { signal }) =>
      isFilePath(path) ? (await storage.get(path.slice(1), { signal }))?.bytes : undefined,
    async readStream(path, { signal }) {
      const object = isFilePath(path) ? await storage.getStream(path.slice(1), { signal }) : undefined;
      return object && chunksOf(object.stream);
    },
    withExecutable(attributes, executable) {
      const { [executableName]: old, ...others } = attributes?.metadata ?? {};
      if (!executable && old !== "true") return attributes ?? {};
      return { ...attributes, metadata: executable ? { ...others, [executableName]: "true" } : others };
    },
    async list(path, { signal }) {
      const prefix = prefixOf(path);
      const entries: FsEntry[] = [];
      let exists = path === "/";
      for await (const { kind, key } of storage.browse({ prefix, signal })) {
        const name = key.slice(prefix.length);
        exists = true;
        if (kind === "folder") entries.push({ name: name.slice(0, -1), kind: "directory" });
        else if (name !== markerName) entries.push({ name, kind: "file" });
      }
      return exists ? entries : undefined;
    },
    async write(path, body, { attributes, signal, ifStamp }) {
      const put = (condition?: PutOptions): Promise<WriteResult> =>
        storage.put(path.slice(1), body, { ...attributes, signal, ...condition });
      const conditional = ifStamp === undefined ? undefined : await ifPossible(put({ ifVersion: ifStamp }));
      const { version } = conditional ?? (await put());
      await directories.unmarkParents(path);
      return version;
    },
    async append(path, bytes) {
      const key = path.slice(1);
      if (((await storage.head(key))?.size ?? 0) + bytes.length > maxUpdateBytes) return undefined;
      const result = await ifPossible(
        storage.update(key, (current) => concatBytes(current?.bytes ?? new Uint8Array(0), bytes)),
      );
      if (result) await directories.unmarkParents(path);
      return result?.version;
    },
    async createDirectory(path) {
      await directories.mark(path);
      await directories.unmarkParents(path);
    },
    async copy(from, to) {
      await storage.copy(from.slice(1), to.slice(1));
    },
    async move(from, to, kind) {
      const isDirectory = kind === "directory";
      const stamp = await directories.keepingParent(from, isDirectory, () =>
        (isDirectory ? moveTree : moveObject)(from, to),
      );
      await directories.unmarkParents(to);
      return stamp;
    },
    remove: (path, kind) =>
      kind === "directory"
        ? directories.keepingParent(path, true, () => afterFirstChange(() => storage.deletePrefix(prefixOf(path))))
        : directories.keepingParent(path, false, () => storage.delete(path.slice(1))),
    async removeIfEmpty(path) {
      // These never have a marker, so they go by themselves.
      if (path === "/" || isUndoOrUpload(path)) return false;
      const marker = prefixOf(path) + markerName;
      const keys = await directories.firstKeys(path, 2);
      if (keys.some((key) => key !== marker)) return false;
      if (keys.length > 0) await directories.keepingParent(path, true, () => storage.delete(marker));
      return true;
    },
  };
}
